{-# LANGUAGE RankNTypes #-}

module Data.Bits.Lens (bitAt, (.|.~), (.&.~), (.|.=), (.&.=)) where

import Control.Lens.Optic
import Control.Monad.State
import Data.Bits
import Prelude

infixr 4 .|.~, .&.~
infix 4 .|.=, .&.=

bitAt :: Bits b => Int -> Lens' b Bool
bitAt position = lens (`testBit` position) (\word isSet -> (if isSet then setBit else clearBit) word position)

(.|.~), (.&.~) :: Bits a => ASetter s t a a -> a -> s -> t
optic .|.~ mask = over optic (.|. mask)
optic .&.~ mask = over optic (.&. mask)

(.|.=), (.&.=) :: (MonadState s m, Bits a) => ASetter' s a -> a -> m ()
optic .|.= mask = modify (optic .|.~ mask)
optic .&.= mask = modify (optic .&.~ mask)
