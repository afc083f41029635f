{-# LANGUAGE RankNTypes #-}

module Data.Bits.Lens where

import Control.Lens.Lens
import Control.Lens.Setter
import Control.Lens.Type
import Control.Monad.State
import Data.Bits
import Data.Word
import Prelude

infixr 4 .|.~, .&.~, <.|.~, <.&.~, <<.|.~, <<.&.~
infix 4 .|.=, .&.=, <.|.=, <.&.=, <<.|.=, <<.&.=

bitAt :: Bits b => Int -> Lens' b Bool
bitAt position = lens (`testBit` position) (\word isSet -> (if isSet then setBit else clearBit) word position)

byteAt :: (Integral b, Bits b) => Int -> Lens' b Word8
byteAt position = lens (fromIntegral . (`shiftR` offset)) replaced
 where
  offset = 8 * position
  replaced word byte = word .&. complement (255 `shiftL` offset) .|. fromIntegral byte `shiftL` offset

(.|.~), (.&.~) :: Bits a => ASetter s t a a -> a -> s -> t
optic .|.~ mask = over optic (.|. mask)
optic .&.~ mask = over optic (.&. mask)

(.|.=), (.&.=) :: (MonadState s m, Bits a) => ASetter' s a -> a -> m ()
optic .|.= mask = modify (optic .|.~ mask)
optic .&.= mask = modify (optic .&.~ mask)

(<.|.~), (<.&.~), (<<.|.~), (<<.&.~) :: Bits a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <.|.~ mask = optic <%~ (.|. mask)
optic <.&.~ mask = optic <%~ (.&. mask)
optic <<.|.~ mask = optic <<%~ (.|. mask)
optic <<.&.~ mask = optic <<%~ (.&. mask)

(<.|.=), (<.&.=), (<<.|.=), (<<.&.=) :: (MonadState s m, Bits a) => LensLike' ((,) a) s a -> a -> m a
optic <.|.= mask = state (optic <.|.~ mask)
optic <.&.= mask = state (optic <.&.~ mask)
optic <<.|.= mask = state (optic <<.|.~ mask)
optic <<.&.= mask = state (optic <<.&.~ mask)
