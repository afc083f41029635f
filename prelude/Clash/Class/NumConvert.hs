{-# LANGUAGE CPP, MultiParamTypeClasses, UndecidableInstances #-}
#if MIN_VERSION_clash_prelude(1,10,0)
-- | Conversions between number types that keep the value, or say that they cannot.
module Clash.Class.NumConvert
  ( NumConvert, MaybeNumConvert, numConvert, maybeNumConvert
  , Canonical, NumConvertCanonical (..), MaybeNumConvertCanonical (..)
  ) where

import Clash.Sized.Internal.Instances ()
import Data.Int
import Data.Kind (Constraint, Type)
import Data.Word
import GHC.TypeLits
import GHC.Types (Bit, BitVector, Index, Signed, Unsigned)
import Prelude

-- | The sized type that has the same values. A type of your own needs this, and conversions to it and from it.
type family Canonical (a :: Type) :: Type

type instance Canonical (BitVector n) = BitVector n
type instance Canonical (Unsigned n) = Unsigned n
type instance Canonical (Signed n) = Signed n
type instance Canonical (Index n) = Index n
type instance Canonical Bit = BitVector 1
type instance Canonical Word = Unsigned 64
type instance Canonical Word8 = Unsigned 8
type instance Canonical Word16 = Unsigned 16
type instance Canonical Word32 = Unsigned 32
type instance Canonical Word64 = Unsigned 64
type instance Canonical Int = Signed 64
type instance Canonical Int8 = Signed 8
type instance Canonical Int16 = Signed 16
type instance Canonical Int32 = Signed 32
type instance Canonical Int64 = Signed 64

type family Fits (a :: Type) (b :: Type) :: Constraint where
  Fits (BitVector n) b = Fits (Unsigned n) b
  Fits (Index n) (Index m) = n <= m
  Fits (Index n) (Unsigned m) = n <= 2 ^ m
  Fits (Index n) (Signed m) = 2 * n <= 2 ^ m
  Fits (Unsigned n) (Index m) = 2 ^ n <= m
  Fits (Unsigned n) (Unsigned m) = n <= m
  Fits (Unsigned n) (Signed m) = n + 1 <= m
  Fits (Signed n) (Signed m) = n <= m
  Fits (Signed n) b = TypeError ('Text "a signed number may be negative: use maybeNumConvert")
  Fits a (BitVector m) = Fits a (Unsigned m)

class NumConvertCanonical a b where
  numConvertCanonical :: a -> b

instance {-# OVERLAPPABLE #-} (Integral a, Num b, Fits (Canonical a) (Canonical b)) => NumConvertCanonical a b where
  numConvertCanonical = fromIntegral

class MaybeNumConvertCanonical a b where
  maybeNumConvertCanonical :: a -> Maybe b

instance {-# OVERLAPPABLE #-} (Integral a, Integral b, Bounded b) => MaybeNumConvertCanonical a b where
  maybeNumConvertCanonical a
    | toInteger (minBound @b) <= value && value <= toInteger (maxBound @b) = Just (fromInteger value)
    | otherwise = Nothing
    where value = toInteger a

-- | Every value of the first type is one of the second.
type NumConvert a b =
  ( NumConvertCanonical a (Canonical a), NumConvertCanonical (Canonical a) (Canonical b)
  , NumConvertCanonical (Canonical b) b )

type MaybeNumConvert a b =
  ( NumConvertCanonical a (Canonical a), MaybeNumConvertCanonical (Canonical a) (Canonical b)
  , NumConvertCanonical (Canonical b) b )

numConvert :: forall a b. NumConvert a b => a -> b
numConvert = numConvertCanonical @(Canonical b) . numConvertCanonical @(Canonical a) . numConvertCanonical

maybeNumConvert :: forall a b. MaybeNumConvert a b => a -> Maybe b
maybeNumConvert =
  fmap (numConvertCanonical @(Canonical b)) . maybeNumConvertCanonical @(Canonical a) . numConvertCanonical
#endif
