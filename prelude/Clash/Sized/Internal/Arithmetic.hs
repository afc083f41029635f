{-# LANGUAGE AllowAmbiguousTypes, CPP, MultiParamTypeClasses, UndecidableInstances #-}

-- | Resizing, widening and saturating arithmetic for the sized numbers.
module Clash.Sized.Internal.Arithmetic () where

import Clash.Class.Num
import Clash.Class.Resize
import Clash.Promoted.Nat.Internal (natInt)
import Clash.Sized.Internal.Generic ()
import Clash.Sized.Internal.Instances ()
import Clash.Sized.Internal.Number
import GHC.Prim
import GHC.TypeLits
import GHC.TypeLits.Extra (CLog, Max)
import GHC.Types (BitVector, Index, Signed, Unsigned)
import Prelude

#include "index.h"

-- * Resizing

instance Resize BitVector where
  resize = primConvert
  zeroExtend = primConvert
  signExtend (bits :: BitVector a) = primConvert (primReinterpret bits :: Signed a)
  truncateB = primConvert

instance Resize Unsigned where { resize = primConvert; zeroExtend = primConvert; truncateB = primConvert }
instance Resize Index where { resize = primConvert; zeroExtend = primConvert; truncateB = primConvert }

instance Resize Signed where
  resize = keepingSign
  zeroExtend (number :: Signed a) = primConvert (primReinterpret number :: Unsigned a)
  truncateB = primConvert

keepingSign :: forall a b. Signed a -> Signed b
keepingSign number
  | natInt @b >= natInt @a || natInt @b == 0 = primConvert number
  | otherwise = primSetSlice (primConvert number :: Signed b) (natInt @b - 1) (topBit @a number)

-- * Widening

#define WIDENING(Number) where \
  { type AResult (Number m) (Number n) = Number (Max m n + 1) \
  ; type MResult (Number m) (Number n) = Number (m + n) \
  ; add a b = primAdd (primConvert a) (primConvert b) \
  ; sub a b = primSubtract (primConvert a) (primConvert b) \
  ; mul a b = primMultiply (primConvert a) (primConvert b) }

instance (KnownNat m, KnownNat n) => ExtendingNum (BitVector m) (BitVector n) WIDENING(BitVector)
instance (KnownNat m, KnownNat n) => ExtendingNum (Unsigned m) (Unsigned n) WIDENING(Unsigned)
instance ExtendingNum (Signed m) (Signed n) WIDENING(Signed)

instance ExtendingNum (Index m) (Index n) where
  type AResult (Index m) (Index n) = Index (m + n - 1)
  type MResult (Index m) (Index n) = Index ((m - 1) * (n - 1) + 1)
  add a b = constant (valueOf a + valueOf b)
  sub a b = constant (valueOf a - valueOf b)
  mul a b = constant (valueOf a * valueOf b)

-- * Saturation
-- The exact result has extra bits, which tell whether it fits without a comparator.

-- | Does an operation on @n@ bits with @extra@ more, and takes the bound that an unsigned result can pass.
unsignedOperation
  :: forall (n :: Nat) (extra :: Nat) num
   . (Unsigned (n + extra) -> Unsigned (n + extra) -> Unsigned (n + extra))
  -> num -> SaturationMode -> num -> num -> num
unsignedOperation operation bound mode a b = saturate mode (not (isZero excess)) bound bound (primConvert exact)
  where
    exact = operation (primConvert a) (primConvert b)
    excess = primSlice exact (natInt @n) :: BitVector extra

#define UNSIGNED_SATURATION where \
  { satAdd = unsignedOperation @n @1 primAdd maxBound \
  ; satSub = unsignedOperation @n @1 primSubtract minBound \
  ; satMul = unsignedOperation @n @n primMultiply maxBound \
  ; satSucc mode a = saturate mode (a == maxBound) maxBound maxBound (a + constant 1) \
  ; satPred mode a = saturate mode (a == minBound) minBound minBound (a - constant 1) }

instance KnownNat n => SaturatingNum (BitVector n) UNSIGNED_SATURATION
instance KnownNat n => SaturatingNum (Unsigned n) UNSIGNED_SATURATION

signedOperation
  :: forall n (extra :: Nat). KnownNat n
  => (Signed (n + extra) -> Signed (n + extra) -> Signed (n + extra))
  -> SaturationMode -> Signed n -> Signed n -> Signed n
signedOperation operation mode a b = saturate mode outside (bound minBound) (bound (negate maxBound)) wrapped
  where
    exact = operation (primConvert a) (primConvert b)
    wrapped = primConvert exact :: Signed n
    excess = primSlice exact (natInt @n) :: Signed extra
    outside = excess /= primConvert (primReinterpret (topBit @n wrapped) :: Signed 1)
    bound lowest = if isHigh (topBit @extra excess) then lowest else maxBound :: Signed n

instance KnownNat n => SaturatingNum (Signed n) where
  satAdd = signedOperation @n @1 primAdd
  satSub = signedOperation @n @1 primSubtract
  satMul = signedOperation @n @n primMultiply
  satSucc mode a = saturate mode (a == maxBound) maxBound maxBound (a + constant 1)
  satPred mode a = saturate mode (a == minBound) minBound (negate maxBound) (a - constant 1)

-- | Takes whether the exact result left the range, the bound that it passed, its wrapped value in that case, and the
-- result itself. A range that is a power of two wraps by dropping bits.
indexResult :: forall n. SaturationMode -> Bool -> Index n -> Integer -> Integer -> Index n
indexResult mode outside bound wrapped exact = case mode of
  SatWrap | not (isPowerOfTwo (primNatValue @n)) && outside -> constant wrapped
  _ -> saturate mode outside bound bound (primConvert (constant exact :: Unsigned INDEX_WIDTH))

instance KNOWN_INDEX => SaturatingNum (Index n) where
  satAdd mode a b = indexResult mode (exact >= primNatValue @n) maxBound (exact - primNatValue @n) exact
    where exact = valueOf a + valueOf b
  satSub mode a b = indexResult mode (exact < 0) minBound (exact + primNatValue @n) exact
    where exact = valueOf a - valueOf b
  satMul SatWrap a b = constant ((valueOf a * valueOf b) `mod` primNatValue @n)
  satMul mode a b = saturate mode (exact >= primNatValue @n) maxBound maxBound (constant exact)
    where exact = valueOf a * valueOf b
  satSucc mode a = indexResult mode (a == maxBound) maxBound 0 (valueOf a + 1)
  satPred mode a = indexResult mode (a == minBound) minBound (primNatValue @n - 1) (valueOf a - 1)
