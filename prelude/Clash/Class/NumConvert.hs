{-# LANGUAGE CPP, UndecidableInstances #-}
#if MIN_VERSION_clash_prelude(1,10,0)
-- | Conversions between number types that keep the value, or say that they cannot.
module Clash.Class.NumConvert (NumConvert, MaybeNumConvert, numConvert, maybeNumConvert) where

import Clash.Sized.Internal.Instances ()
import Data.Int
import Data.Kind (Constraint, Type)
import Data.Word
import GHC.TypeLits
import GHC.Types (Bit, BitVector, Index, Signed, Unsigned)
import Prelude

-- | The sized type that has the same values.
type family Canonical (a :: Type) :: Type where
  Canonical (BitVector n) = Unsigned n
  Canonical Bit = Unsigned 1
  Canonical Word = Unsigned 64
  Canonical Word8 = Unsigned 8
  Canonical Word16 = Unsigned 16
  Canonical Word32 = Unsigned 32
  Canonical Word64 = Unsigned 64
  Canonical Int = Signed 64
  Canonical Int8 = Signed 8
  Canonical Int16 = Signed 16
  Canonical Int32 = Signed 32
  Canonical Int64 = Signed 64
  Canonical a = a

type family Fits (a :: Type) (b :: Type) :: Constraint where
  Fits (Index n) (Index m) = n <= m
  Fits (Index n) (Unsigned m) = n <= 2 ^ m
  Fits (Index n) (Signed m) = 2 * n <= 2 ^ m
  Fits (Unsigned n) (Index m) = 2 ^ n <= m
  Fits (Unsigned n) (Unsigned m) = n <= m
  Fits (Unsigned n) (Signed m) = n + 1 <= m
  Fits (Signed n) (Signed m) = n <= m
  Fits (Signed n) b = TypeError ('Text "a signed number may be negative: use maybeNumConvert")

-- | Every value of the first type is one of the second.
type NumConvert a b = (Integral a, Integral b, Fits (Canonical a) (Canonical b))

type MaybeNumConvert a b = (Integral a, Integral b, Bounded b)

numConvert :: forall a b. NumConvert a b => a -> b
numConvert = fromIntegral

maybeNumConvert :: forall a b. MaybeNumConvert a b => a -> Maybe b
maybeNumConvert a
  | toInteger (minBound @b) <= value && value <= toInteger (maxBound @b) = Just (fromInteger value)
  | otherwise = Nothing
  where value = toInteger a
#endif
