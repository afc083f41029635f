{-# LANGUAGE GADTs, RoleAnnotations #-}

-- | Ports that are both read and driven.
module Clash.Signal.BiSignal
  ( BiSignalIn, BiSignalOut, BiSignalDefault (..), SBiSignalDefault (..), HasBiSignalDefault (..)
  , readFromBiSignal, writeToBiSignal, mergeBiSignalOuts, veryUnsafeToBiSignalIn
  ) where

import Clash.Annotations.Primitive (hasBlackBox)
import Clash.Class.BitPack (BitPack (..))
import Clash.HaskellPrelude
import Clash.Signal.Internal (Domain, Signal)
import Clash.Sized.BitVector (BitVector)
import Clash.Sized.Vector (Vec, foldr)
import Clash.XException (fromJustX)
import Control.Applicative (liftA2)
import Data.Bits ((.|.))
import Data.Maybe (isJust)
import GHC.Prim (primCompileError)
import GHC.TypeLits

-- | What the wire carries while nothing drives it.
data BiSignalDefault = PullUp | PullDown | Floating deriving Show

data SBiSignalDefault (ds :: BiSignalDefault) where
  SPullUp :: SBiSignalDefault 'PullUp
  SPullDown :: SBiSignalDefault 'PullDown
  SFloating :: SBiSignalDefault 'Floating

class HasBiSignalDefault (ds :: BiSignalDefault) where
  pullUpMode :: BiSignalIn ds dom n -> SBiSignalDefault ds

instance HasBiSignalDefault 'PullUp where pullUpMode _ = SPullUp
instance HasBiSignalDefault 'PullDown where pullUpMode _ = SPullDown
instance HasBiSignalDefault 'Floating where pullUpMode _ = SFloating

type role BiSignalIn nominal nominal nominal
type role BiSignalOut nominal nominal nominal

newtype BiSignalIn (ds :: BiSignalDefault) (dom :: Domain) (n :: Nat) = BiSignalIn (Signal dom (BitVector n))

-- | A token that keeps the drivers of a port in the design.
newtype BiSignalOut (ds :: BiSignalDefault) (dom :: Domain) (n :: Nat) = BiSignalOut (Signal dom (BitVector 1))

instance Semigroup (BiSignalOut ds dom n) where
  BiSignalOut a <> BiSignalOut b = BiSignalOut (liftA2 (.|.) a b)

instance Monoid (BiSignalOut ds dom n) where
  mempty = BiSignalOut (pure 0)

readFromBiSignal :: forall a ds d. BitPack a => BiSignalIn ds d (BitSize a) -> Signal d a
readFromBiSignal (BiSignalIn bits) = fmap unpack bits

-- | Drives the wire in the cycles that have a value.
writeToBiSignal
  :: forall a ds d. BitPack a => BiSignalIn ds d (BitSize a) -> Signal d (Maybe a) -> BiSignalOut ds d (BitSize a)
writeToBiSignal port value = writeToBiSignal# port (fmap isJust value) (fmap (pack . fromJustX) value)

writeToBiSignal# :: BiSignalIn ds dom n -> Signal dom Bool -> Signal dom (BitVector n) -> BiSignalOut ds dom n
writeToBiSignal# _ _ _ = mempty
{-# NOINLINE writeToBiSignal# #-}
{-# ANN writeToBiSignal# hasBlackBox #-}

mergeBiSignalOuts :: KnownNat n => Vec n (BiSignalOut defaultState dom m) -> BiSignalOut defaultState dom m
mergeBiSignalOuts = foldr (<>) mempty

veryUnsafeToBiSignalIn :: KnownNat n => BiSignalOut ds d n -> BiSignalIn ds d n
veryUnsafeToBiSignalIn _ =
  primCompileError "veryUnsafeToBiSignalIn is not supported: a bidirectional wire must be a port of the top entity"
