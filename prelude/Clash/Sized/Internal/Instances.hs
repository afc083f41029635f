{-# LANGUAGE CPP, MultiParamTypeClasses, UndecidableInstances #-}

-- | The instances of the standard classes for 'Bit', 'BitVector', 'Unsigned', 'Signed' and 'Index'.
module Clash.Sized.Internal.Instances () where

import Clash.Promoted.Nat.Internal (natInt, sized)
import Clash.Sized.Internal.Number
import Clash.XException (ShowX (..), showsPrecXWith)
import Control.DeepSeq (NFData (..))
import Data.Bits
import Data.Data (Data (..), mkIntType, mkIntegralConstr, showConstr)
import Data.Default.Class (Default (..))
import Data.Ix (Ix (..))
import GHC.Prim
import GHC.TypeLits
import GHC.TypeLits.Extra (CLog, Max)
import GHC.Types (Bit, BitVector, Index, Signed, Unsigned)
import Language.Haskell.TH.Syntax (Exp (..), Lift (..), Lit (..), Type (..))
import Prelude

#include "index.h"

-- * Comparison and bounds

#define EQ_METHODS where { (==) = primEqual; a /= b = not (primEqual a b) }

instance Eq Bit EQ_METHODS
instance KnownNat n => Eq (BitVector n) EQ_METHODS
instance Eq (Unsigned n) EQ_METHODS
instance Eq (Signed n) EQ_METHODS
instance Eq (Index n) EQ_METHODS

#define ORD_METHODS where \
  { (<) = primLess; (<=) = primLessOrEqual; a > b = primLess b a; a >= b = primLessOrEqual b a \
  ; compare a b = if primLess a b then LT else if primEqual a b then EQ else GT }

instance Ord Bit ORD_METHODS
instance KnownNat n => Ord (BitVector n) ORD_METHODS
instance Ord (Unsigned n) ORD_METHODS
instance Ord (Signed n) ORD_METHODS
instance Ord (Index n) ORD_METHODS

instance Bounded Bit where { minBound = constant 0; maxBound = constant 1 }
instance KnownNat n => Bounded (BitVector n) where { minBound = constant 0; maxBound = constant (-1) }
instance KnownNat n => Bounded (Unsigned n) where { minBound = constant 0; maxBound = constant (-1) }
instance KnownNat n => Bounded (Index n) where { minBound = constant 0; maxBound = constant (primNatValue @n - 1) }

instance KnownNat n => Bounded (Signed n) where
  minBound = primNot maxBound
  maxBound = primConvert (primShiftRight (maxBound :: Unsigned n) 1)

-- * Arithmetic

#define RING_METHODS (+) = primAdd; (-) = primSubtract; (*) = primMultiply; fromInteger = primConvert
#define NEVER_NEGATIVE abs a = a; signum a = if isZero a then a else constant 1
#define WRAPPING_NEGATE negate a = primSubtract (constant 0) a

instance Num Bit where { RING_METHODS; negate a = a; abs a = a; signum a = a }
instance KnownNat n => Num (BitVector n) where { RING_METHODS; NEVER_NEGATIVE; WRAPPING_NEGATE }
instance KnownNat n => Num (Unsigned n) where { RING_METHODS; NEVER_NEGATIVE; WRAPPING_NEGATE }

instance KnownNat n => Num (Index n) where
  RING_METHODS
  NEVER_NEGATIVE
  negate a = if isZero a then a else constant (primNatValue @n - valueOf a)

instance KnownNat n => Num (Signed n) where
  RING_METHODS
  WRAPPING_NEGATE
  abs a = if isHigh (topBit @n a) then negate a else a
  signum a
    | isHigh (topBit @n a) = constant (-1)
    | isZero a = constant 0
    | otherwise = constant 1

#define REAL_METHODS where { toRational a = fromInteger (valueOf a) }

instance Real Bit REAL_METHODS
instance KnownNat n => Real (BitVector n) REAL_METHODS
instance KnownNat n => Real (Unsigned n) REAL_METHODS
instance KnownNat n => Real (Signed n) REAL_METHODS
instance KnownNat n => Real (Index n) REAL_METHODS

#define INTEGRAL_METHODS where \
  { quot = primQuot; rem = primRem; div = primDiv; mod = primMod; toInteger = primConvert \
  ; quotRem a b = (primQuot a b, primRem a b); divMod a b = (primDiv a b, primMod a b) }

instance Integral Bit INTEGRAL_METHODS
instance KnownNat n => Integral (BitVector n) INTEGRAL_METHODS
instance KnownNat n => Integral (Unsigned n) INTEGRAL_METHODS
instance KnownNat n => Integral (Signed n) INTEGRAL_METHODS
instance KnownNat n => Integral (Index n) INTEGRAL_METHODS

-- * Enumeration

#define ENUM_METHODS toEnum = primConvert; fromEnum = primConvert \
  ; enumFrom a = enumFromTo a maxBound \
  ; enumFromThen a b = enumFromThenTo a b (if a <= b then maxBound else minBound) \
  ; enumFromTo a z = map constant [valueOf a .. valueOf z] \
  ; enumFromThenTo a b z = map constant [valueOf a, valueOf b .. valueOf z]
#define PLAIN_STEPS succ a = a + constant 1; pred a = a - constant 1
#define CHECKED_STEPS \
    succ a = if a == maxBound then error "succ: the argument is maxBound" else a + constant 1 \
  ; pred a = if a == minBound then error "pred: the argument is minBound" else a - constant 1

instance Enum Bit where { ENUM_METHODS; PLAIN_STEPS }
instance KnownNat n => Enum (BitVector n) where { ENUM_METHODS; PLAIN_STEPS }
instance KnownNat n => Enum (Index n) where { ENUM_METHODS; PLAIN_STEPS }
instance KnownNat n => Enum (Unsigned n) where { ENUM_METHODS; CHECKED_STEPS }
instance KnownNat n => Enum (Signed n) where { ENUM_METHODS; CHECKED_STEPS }

#define IX_METHODS where \
  { range (a, z) = [a .. z]; inRange (a, z) i = a <= i && i <= z \
  ; index (a, z) i = if inRange (a, z) i then fromInteger (valueOf i - valueOf a) else error "index out of range" }

instance KnownNat n => Ix (Unsigned n) IX_METHODS
instance KnownNat n => Ix (Signed n) IX_METHODS
instance KnownNat n => Ix (Index n) IX_METHODS

-- * Bits

#define BITS_METHODS(width, signed) where \
  { (.&.) = primAnd; (.|.) = primOr; xor = primXor; complement = primNot; zeroBits = constant 0 \
  ; bit i = setBit zeroBits i; testBit = isSet \
  ; setBit a i = primSetSlice a i (constant 1 :: Bit); clearBit a i = primSetSlice a i (constant 0 :: Bit) \
  ; complementBit a i = primXor a (bit i) \
  ; shiftL = primShiftLeft; shiftR = primShiftRight; unsafeShiftL = primShiftLeft; unsafeShiftR = primShiftRight \
  ; rotateL = rotateUp @width; rotateR = rotateDown @width; rotate = rotateUp @width \
  ; popCount a = fromInteger (countOnes @width a) \
  ; bitSize _ = natInt @width; bitSizeMaybe _ = Just (natInt @width); isSigned _ = signed }

instance KnownNat n => Bits (BitVector n) BITS_METHODS(n, False)
instance KnownNat n => Bits (Unsigned n) BITS_METHODS(n, False)
instance KnownNat n => Bits (Signed n) BITS_METHODS(n, True)

-- | A position other than 0 is no error here: it holds a zero that cannot be set.
instance Bits Bit where
  (.&.) = primAnd
  (.|.) = primOr
  xor = primXor
  complement = primNot
  zeroBits = constant 0
  bit i = if i == 0 then constant 1 else constant 0
  testBit a i = i == 0 && isHigh a
  shift a i = if i == 0 then a else constant 0
  rotate a _ = a
  popCount = primConvert
  bitSize _ = 1
  bitSizeMaybe _ = Just 1
  isSigned _ = False

bitsOf :: Index n -> BitVector INDEX_WIDTH
bitsOf = primConvert

-- | A result beyond the range is undefined.
instance KNOWN_INDEX => Bits (Index n) where
  a .&. b = primConvert (bitsOf a .&. bitsOf b)
  a .|. b = primConvert (bitsOf a .|. bitsOf b)
  xor a b = primConvert (xor (bitsOf a) (bitsOf b))
  complement a = primConvert (complement (bitsOf a))
  zeroBits = constant 0
  bit i = setBit zeroBits i
  testBit a = testBit (bitsOf a)
  setBit a i = primConvert (setBit (bitsOf a) i)
  clearBit a i = primConvert (clearBit (bitsOf a) i)
  complementBit a i = primConvert (complementBit (bitsOf a) i)
  shiftL a i = primConvert (shiftL (bitsOf a) i)
  shiftR a i = primConvert (shiftR (bitsOf a) i)
  rotateL a i = primConvert (rotateL (bitsOf a) i)
  rotateR a i = primConvert (rotateR (bitsOf a) i)
  popCount a = popCount (bitsOf a)
  bitSize = finiteBitSize
  bitSizeMaybe a = Just (finiteBitSize a)
  isSigned _ = False

#define FINITE_METHODS(width) where \
  { finiteBitSize _ = natInt @width \
  ; countLeadingZeros a = fromInteger (leadingZeros @width a) \
  ; countTrailingZeros a = fromInteger (trailingZeros @width a) }

instance FiniteBits Bit FINITE_METHODS(1)
instance KnownNat n => FiniteBits (BitVector n) FINITE_METHODS(n)
instance KnownNat n => FiniteBits (Unsigned n) FINITE_METHODS(n)
instance KnownNat n => FiniteBits (Signed n) FINITE_METHODS(n)
instance KNOWN_INDEX => FiniteBits (Index n) FINITE_METHODS(INDEX_WIDTH)

-- * Text

digit :: Bit -> Char
digit b
  | primIsUndefined b = '.'
  | isHigh b = '1'
  | otherwise = '0'

instance Show Bit where show b = [digit b]

instance KnownNat n => Show (BitVector n) where
  show bits
    | natInt @n == 0 = "0"
    | otherwise = "0b" ++ concatMap grouped [natInt @n - 1, natInt @n - 2 .. 0]
    where grouped position = digit (primSlice bits position) : ['_' | position > 0, position `rem` 4 == 0]

instance Show (Unsigned n) where show = primShowNumber
instance Show (Signed n) where show = primShowNumber
instance Show (Index n) where show = primShowNumber

instance ShowX Bit where showsPrecX = showsPrecXWith showsPrec
instance KnownNat n => ShowX (BitVector n) where showsPrecX = showsPrec
instance ShowX (Unsigned n) where showsPrecX = showsPrecXWith showsPrec
instance ShowX (Signed n) where showsPrecX = showsPrecXWith showsPrec
instance ShowX (Index n) where showsPrecX = showsPrecXWith showsPrec

#define READ_METHODS where { readsPrec d text = [(constant value, rest) | (value, rest) <- readsPrec d text] }

instance KnownNat n => Read (Unsigned n) READ_METHODS
instance KnownNat n => Read (Signed n) READ_METHODS
instance KnownNat n => Read (Index n) READ_METHODS

-- * Other classes

instance Default Bit where def = constant 0
instance Default (BitVector n) where def = constant 0
instance Default (Unsigned n) where def = constant 0
instance KnownNat n => Default (Signed n) where def = constant 0
instance KnownNat n => Default (Index n) where def = constant 0

instance NFData Bit where rnf a = a `seq` ()
instance NFData (BitVector n) where rnf a = a `seq` ()
instance NFData (Unsigned n) where rnf a = a `seq` ()
instance NFData (Signed n) where rnf a = a `seq` ()
instance NFData (Index n) where rnf a = a `seq` ()

instance Lift Bit where
  lift b = pure (SigE (LitE (IntegerL (valueOf b))) (ConT ''Bit))
  liftsAsNumbers = asNumbers (ConT ''Bit)

instance KnownNat n => Lift (BitVector n) where
  lift bits = pure (maskedExp (primNatValue @n) (valueOf unknown) (valueOf (primAnd bits (primNot unknown))))
    where unknown = primUndefinedBits bits
  liftsAsNumbers words
    | any primIsUndefined words = Nothing
    | otherwise = asNumbers (sized ''BitVector (primNatValue @n)) words

instance KnownNat n => Lift (Unsigned n) where
  lift = pure . numberExp ''Unsigned (primNatValue @n) . valueOf
  liftsAsNumbers = asNumbers (sized ''Unsigned (primNatValue @n))

instance KnownNat n => Lift (Signed n) where
  lift = pure . numberExp ''Signed (primNatValue @n) . valueOf
  liftsAsNumbers = asNumbers (sized ''Signed (primNatValue @n))

instance KnownNat n => Lift (Index n) where
  lift = pure . numberExp ''Index (primNatValue @n) . valueOf
  liftsAsNumbers = asNumbers (sized ''Index (primNatValue @n))

asNumbers :: Type -> [num] -> Maybe (Exp, [Integer])
asNumbers element values = Just (SigE (VarE 'constant) (ArrowT `AppT` ConT ''Integer `AppT` element), map valueOf values)

#define DATA_METHODS(name) where \
  { dataTypeOf _ = mkIntType name; toConstr a = mkIntegralConstr (dataTypeOf a) (valueOf a) \
  ; gunfold _ start description = start (constant (read (showConstr description))) }

instance Data Bit DATA_METHODS("Bit")
instance KnownNat n => Data (BitVector n) DATA_METHODS("BitVector")
instance KnownNat n => Data (Unsigned n) DATA_METHODS("Unsigned")
instance KnownNat n => Data (Signed n) DATA_METHODS("Signed")
instance KnownNat n => Data (Index n) DATA_METHODS("Index")
