{-# LANGUAGE CPP, PatternSynonyms, ViewPatterns #-}

-- | The operations behind the instances of 'Bit' and 'BitVector'.
module Clash.Sized.Internal.BitVector
  (Bit (.., Bit), BitVector (.., BV), module Clash.Splices.Bits, module Clash.Sized.Internal.BitVector) where

import Clash.Class.Num
import Clash.Promoted.Nat.Internal (SNat, natInt)
import Clash.Sized.Internal.Arithmetic ()
import Clash.Sized.Internal.Number
import Clash.Splices.Bits
import Clash.XException (errorX)
import Data.Bits
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import GHC.Types (Bit, BitVector, Index, Natural)
import Prelude

#define NUMBER BitVector
#define SIZE_IS_WIDTH
#include "operations.h"

-- * Single bits

high, low :: Bit
high = constant 1
low = constant 0

pack# :: Bit -> BitVector 1
pack# = primReinterpret

unpack# :: BitVector 1 -> Bit
unpack# = primReinterpret

toEnum## :: Int -> Bit
toEnum## = toEnum

eq##, neq##, lt##, le##, gt##, ge## :: Bit -> Bit -> Bool
eq## = (==)
neq## = (/=)
lt## = (<)
le## = (<=)
gt## = (>)
ge## = (>=)

and##, or##, xor## :: Bit -> Bit -> Bit
and## = primAnd
or## = primOr
xor## = primXor

complement## :: Bit -> Bit
complement## = primNot

-- * Undefined bits

-- | A mask of the undefined bits, and the value of the others.
pattern BV :: Natural -> Natural -> BitVector n
pattern BV mask value <- ((\bits -> (unsafeMask bits, unsafeToNatural bits)) -> (mask, value))
  where BV mask value = masked (toInteger mask) (toInteger value)

pattern Bit :: Word -> Word -> Bit
pattern Bit mask value <- ((\b -> (unsafeMask# b, unsafeToInteger# b)) -> (mask, value))
  where Bit mask value = masked (toInteger mask) (toInteger value)

unsafeMask#, unsafeToInteger# :: Bit -> Word
unsafeMask# = primConvert . unsafeMask . pack#
unsafeToInteger# = primConvert . unsafeToNatural . pack#

unsafeMask, unsafeToNatural :: BitVector n -> Natural
unsafeMask bits = primConvert (primUndefinedBits bits)
unsafeToNatural bits = primConvert (primAnd bits (primNot (primUndefinedBits bits)))

fromInteger# :: KnownNat n => Natural -> Integer -> BitVector n
fromInteger# mask value = masked (toInteger mask) value

fromInteger## :: Word -> Integer -> Bit
fromInteger## mask value = masked (toInteger mask) value

{-# COMPLETE Bit #-}
{-# COMPLETE BV #-}

undefined# :: KnownNat n => BitVector n
undefined# = errorX "undefined#"

-- | An undefined bit vector is one whose bits are all undefined already.
xToBV :: KnownNat n => BitVector n -> BitVector n
xToBV bits = bits

-- | Whether the first has every bit that the second defines.
isLike# :: KnownNat n => BitVector n -> BitVector n -> Bool
isLike# actual wanted = isZero (primUndefinedBits actual .&. cared) && actual .&. cared == wanted .&. cared
  where cared = complement (primUndefinedBits wanted)

undefError :: KnownNat n => String -> [BitVector n] -> a
undefError operation arguments = errorX (operation ++ " of undefined bits: " ++ unwords (map show arguments))

checkUnpackUndef :: KnownNat n => (BitVector n -> a) -> BitVector n -> a
checkUnpackUndef f bits = if primIsUndefined bits then undefError "unpack" [bits] else f bits

-- | Smaller numbers, the smallest first.
shrinkSizedUnsigned :: (KnownNat n, Integral (p n)) => p n -> [p n]
shrinkSizedUnsigned a = [a - fromInteger step | step <- takeWhile (/= 0) (iterate (`quot` 2) (toInteger a))]

-- * Parts

(++#) :: forall m n. KnownNat m => BitVector n -> BitVector m -> BitVector (n + m)
(++#) = primConcat

maxIndex# :: KnownNat n => BitVector n -> Int
maxIndex# bits = size# bits - 1

index# :: KnownNat n => BitVector n -> Int -> Bit
index# = primSlice

replaceBit# :: KnownNat n => BitVector n -> Int -> Bit -> BitVector n
replaceBit# = primSetSlice

msb# :: forall n. KnownNat n => BitVector n -> Bit
msb# = topBit @n

lsb# :: BitVector n -> Bit
lsb# = primConvert

slice# :: forall m i n. BitVector (m + 1 + i) -> SNat m -> SNat n -> BitVector (m + 1 - n)
slice# bits _ _ = primSlice bits (natInt @n)

setSlice#
  :: forall m i n
   . SNat (m + 1 + i) -> BitVector (m + 1 + i) -> SNat m -> SNat n -> BitVector (m + 1 - n) -> BitVector (m + 1 + i)
setSlice# _ bits _ _ = primSetSlice bits (natInt @n)

split# :: forall n m. KnownNat n => BitVector (m + n) -> (BitVector m, BitVector n)
split# bits = (primSlice bits (natInt @n), primSlice bits 0)

truncateB# :: forall a b. KnownNat a => BitVector (a + b) -> BitVector a
truncateB# = primConvert

-- * Reductions

reduceAnd#, reduceOr#, reduceXor# :: KnownNat n => BitVector n -> Bit
reduceAnd# = primReduceAnd
reduceOr# = primReduceOr
reduceXor# = primReduceXor

popCountBV :: forall n. KnownNat n => BitVector (n + 1) -> Index (n + 2)
popCountBV bits = constant (countOnes @(n + 1) bits)

countLeadingZerosBV, countTrailingZerosBV :: forall n. KnownNat n => BitVector n -> Index (n + 1)
countLeadingZerosBV bits = constant (leadingZeros @n bits)
countTrailingZerosBV bits = constant (trailingZeros @n bits)

#if MIN_VERSION_clash_prelude(1,8,0)
infixr 4 +>>., .<<+

-- | Shifts a bit in at the top.
(+>>.) :: forall n. KnownNat n => Bit -> BitVector n -> BitVector n
b +>>. bits = primSlice (primConcat b bits :: BitVector (n + 1)) 1

-- | Shifts a bit in at the bottom.
(.<<+) :: forall n. KnownNat n => BitVector n -> Bit -> BitVector n
bits .<<+ b = primSlice (primConcat bits b :: BitVector (n + 1)) 0
#endif
