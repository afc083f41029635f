{-# LANGUAGE CPP, DefaultSignatures, GeneralizedNewtypeDeriving, StandaloneDeriving #-}

-- | The class of values that count like the digits of an odometer.
module Clash.Class.Counter.Internal (Counter (..)) where

import Clash.Class.Num
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Sized.Index (Index)
import Clash.Sized.Signed (Signed)
import Clash.Sized.Unsigned (Unsigned)
import Clash.Sized.Vector (Vec)
import qualified Clash.Sized.Vector as Vector
import Data.Functor.Identity (Identity (..))
import Data.Int
import Data.Word
import GHC.TypeLits
import Prelude

class Counter a where
  countMin, countMax :: a
  default countMin :: Bounded a => a
  countMin = minBound
  default countMax :: Bounded a => a
  countMax = maxBound

  -- | Whether the count wraps around, and its next or previous value.
  countSuccOverflow, countPredOverflow :: a -> (Bool, a)
  default countSuccOverflow :: (Eq a, Enum a, Bounded a) => a -> (Bool, a)
  countSuccOverflow a = if a == maxBound then (True, countMin) else (False, succ a)
  default countPredOverflow :: (Eq a, Enum a, Bounded a) => a -> (Bool, a)
  countPredOverflow a = if a == minBound then (True, countMax) else (False, pred a)

#define WRAPPING where \
  { countSuccOverflow a = (a == maxBound, satSucc SatWrap a); countPredOverflow a = (a == minBound, satPred SatWrap a) }

instance (1 <= n, KnownNat n) => Counter (Index n) WRAPPING
instance KnownNat n => Counter (Unsigned n) WRAPPING
instance KnownNat n => Counter (Signed n) WRAPPING
instance KnownNat n => Counter (BitVector n) WRAPPING

-- | All the values on the left come before those on the right.
instance (Counter a, Counter b) => Counter (Either a b) where
  countMin = Left countMin
  countMax = Right countMax
  countSuccOverflow (Left a) = (False, orOnWrap (Right countMin) Left (countSuccOverflow a))
  countSuccOverflow (Right b) = let next = countSuccOverflow b in (fst next, orOnWrap countMin Right next)
  countPredOverflow (Left a) = let next = countPredOverflow a in (fst next, orOnWrap countMax Left next)
  countPredOverflow (Right b) = (False, orOnWrap (Left countMax) Right (countPredOverflow b))

orOnWrap :: b -> (a -> b) -> (Bool, a) -> b
orOnWrap instead inject (wrapped, value) = if wrapped then instead else inject value

-- | The last field counts fastest.
instance (Counter a, Counter b) => Counter (a, b) where
  countMin = (countMin, countMin)
  countMax = (countMax, countMax)
  countSuccOverflow (a, b) = carrying a (countSuccOverflow a) (countSuccOverflow b)
  countPredOverflow (a, b) = carrying a (countPredOverflow a) (countPredOverflow b)

carrying :: a -> (Bool, a) -> (Bool, b) -> (Bool, (a, b))
carrying unchanged (wrapped, stepped) (carry, b) = (carry && wrapped, (if carry then stepped else unchanged, b))

#define E(field) Counter field
#define TUPLE(size, whole, rest, context) instance context => Counter whole where \
  { countMin = case countMin of { (a, rest) -> whole }; countMax = case countMax of { (a, rest) -> whole } \
  ; countSuccOverflow whole = fmap (\(a, rest) -> whole) (countSuccOverflow (a, rest)) \
  ; countPredOverflow whole = fmap (\(a, rest) -> whole) (countPredOverflow (a, rest)) }
#include "../../tuples.h"

#if MIN_VERSION_clash_prelude(1,8,0)
instance Counter Bool
instance Counter Bit
instance Counter Int
instance Counter Int8
instance Counter Int16
instance Counter Int32
instance Counter Int64
instance Counter Word
instance Counter Word8
instance Counter Word16
instance Counter Word32
instance Counter Word64

deriving newtype instance Counter a => Counter (Identity a)

-- | 'Nothing' comes first.
instance Counter a => Counter (Maybe a) where
  countMin = Nothing
  countMax = Just countMax
  countSuccOverflow Nothing = (False, Just countMin)
  countSuccOverflow (Just a) = let next = countSuccOverflow a in (fst next, orOnWrap Nothing Just next)
  countPredOverflow Nothing = (True, countMax)
  countPredOverflow (Just a) = (False, orOnWrap Nothing Just (countPredOverflow a))
#endif

#if MIN_VERSION_clash_prelude(1,10,0)
-- | The last element counts fastest.
instance (KnownNat n, Counter a) => Counter (Vec n a) where
  countMin = Vector.repeat countMin
  countMax = Vector.repeat countMax
  countSuccOverflow = rippling countSuccOverflow
  countPredOverflow = rippling countPredOverflow

rippling :: (a -> (Bool, a)) -> Vec n a -> (Bool, Vec n a)
rippling step = Vector.mapAccumR (\carry a -> if carry then step a else (False, a)) True
#endif
