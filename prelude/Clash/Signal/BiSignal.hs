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
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Sized.Vector (Vec, foldr)
import Clash.XException (errorX, fromJustX)
import Control.Applicative (liftA2, (<|>))
import Data.Bits ((.|.))
import Data.Maybe (fromMaybe, isJust)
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

-- | No newtype, so that its port can be told from a plain input.
data BiSignalIn (ds :: BiSignalDefault) (dom :: Domain) (n :: Nat) = BiSignalIn (Signal dom (BitVector n))

-- | A token that keeps the drivers of a port in the design, and the value that they drive.
data BiSignalOut (ds :: BiSignalDefault) (dom :: Domain) (n :: Nat) =
  BiSignalOut (Signal dom Bit) (Signal dom (Maybe (BitVector n)))

instance Semigroup (BiSignalOut ds dom n) where
  ~(BiSignalOut s a) <> ~(BiSignalOut t b) = BiSignalOut (liftA2 (.|.) s t) (liftA2 (<|>) a b)

instance Monoid (BiSignalOut ds dom n) where
  mempty = BiSignalOut (pure 0) (pure Nothing)

readFromBiSignal :: forall a ds d. BitPack a => BiSignalIn ds d (BitSize a) -> Signal d a
readFromBiSignal ~(BiSignalIn bits) = fmap unpack bits

-- | Drives the wire in the cycles that have a value.
writeToBiSignal
  :: forall a ds d. BitPack a => BiSignalIn ds d (BitSize a) -> Signal d (Maybe a) -> BiSignalOut ds d (BitSize a)
writeToBiSignal port value = BiSignalOut (writeToBiSignal# port (fmap isJust bits) (fmap fromJustX bits)) bits
  where bits = fmap (fmap pack) value

writeToBiSignal# :: BiSignalIn ds dom n -> Signal dom Bool -> Signal dom (BitVector n) -> Signal dom Bit
writeToBiSignal# _ _ _ = pure 0
{-# NOINLINE writeToBiSignal# #-}
{-# ANN writeToBiSignal# hasBlackBox #-}

mergeBiSignalOuts :: KnownNat n => Vec n (BiSignalOut defaultState dom m) -> BiSignalOut defaultState dom m
mergeBiSignalOuts = foldr (<>) mempty

-- | Closes the loop of a bus inside the design.
veryUnsafeToBiSignalIn :: forall n ds d. (KnownNat n, HasBiSignalDefault ds) => BiSignalOut ds d n -> BiSignalIn ds d n
veryUnsafeToBiSignalIn ~(BiSignalOut _ driven) = bus
  where
    bus = BiSignalIn (fmap (fromMaybe idle) driven)
    idle :: BitVector n
    idle = case pullUpMode bus of
      SPullUp -> maxBound
      SPullDown -> minBound
      SFloating -> errorX "nothing drives the bus"
