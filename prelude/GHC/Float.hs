{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

-- | 'Float' and 'Double', which are for values known at compile time.
module GHC.Float
  ( Floating (..), RealFloat (..), Float, Double, float2Double, double2Float, int2Double, int2Float, double2Int
  , float2Int, word2Double, word2Float
  , castWord32ToFloat, castFloatToWord32, castWord64ToDouble, castDoubleToWord64
  ) where

import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Number
import GHC.Prim
import GHC.Real
import GHC.Types

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  a ** b = exp (log a * b)
  logBase base a = log a / log base
  sqrt a = a ** 0.5
  tan a = sin a / cos a
  tanh a = sinh a / cosh a
  log1p a = log (1 + a)
  expm1 a = exp a - 1
  log1pexp a = log1p (exp a)
  log1mexp a = log1p (negate (exp a))
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent a = case decodeFloat a of (digits, power) -> if digits == 0 then 0 else power + floatDigits a
  significand a = case decodeFloat a of (digits, _) -> encodeFloat digits (negate (floatDigits a))
  scaleFloat by a
    | a == 0 || isNaN a || isInfinite a = a
    | otherwise = case decodeFloat a of (digits, power) -> encodeFloat digits (power + by)
  atan2 y x
    | x > 0 = atan (y / x)
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y == 0 = if x < 0 || isNegativeZero x then pi else y
    | x == 0 = pi / 2
    | otherwise = pi + atan (y / x)

-- | A primitive float with this many bits of exponent, and of significand with its hidden bit.
newtype Ieee (exponentBits :: Nat) (precision :: Nat) a = Ieee a
  deriving (Eq, Ord) via Number a

unary :: String -> Ieee e p a -> Ieee e p a
unary name (Ieee a) = Ieee (primFloatUnary name a)

binary :: String -> Ieee e p a -> Ieee e p a -> Ieee e p a
binary name (Ieee a) (Ieee b) = Ieee (primFloatBinary name a b)

instance Num (Ieee e p a) where
  Ieee a + Ieee b = Ieee (primAdd a b)
  Ieee a - Ieee b = Ieee (primSubtract a b)
  Ieee a * Ieee b = Ieee (primMultiply a b)
  negate = unary "negate"
  abs = unary "abs"
  signum a = if a > 0 then 1 else if a < 0 then negate 1 else a
  fromInteger n = Ieee (primConvert n)

instance Fractional (Ieee e p a) where
  (/) = binary "divide"
  fromRational (top :% bottom) = Ieee (primFloatFromRatio top bottom)

instance Floating (Ieee e p a) where
  pi = 3.14159265358979323846
  (**) = binary "power"
  exp = unary "exp"
  log = unary "log"
  sqrt = unary "sqrt"
  sin = unary "sin"
  cos = unary "cos"
  tan = unary "tan"
  asin = unary "asin"
  acos = unary "acos"
  atan = unary "atan"
  sinh = unary "sinh"
  cosh = unary "cosh"
  tanh = unary "tanh"
  asinh = unary "asinh"
  acosh = unary "acosh"
  atanh = unary "atanh"

instance (KnownNat e, KnownNat p) => Real (Ieee e p a) where
  toRational a = case decodeFloat a of (digits, power) -> scaled digits power

scaled :: Integer -> Int -> Rational
scaled digits power = if power >= 0 then primShiftLeft digits power :% 1 else digits % primShiftLeft 1 (negate power)

instance (KnownNat e, KnownNat p) => RealFrac (Ieee e p a) where
  properFraction a = let whole = wholePart a in (fromInteger whole, a - fromInteger whole)
  truncate a = fromInteger (wholePart a)

wholePart :: Ieee e p a -> Integer
wholePart (Ieee a) = primConvert a

instance (KnownNat e, KnownNat p) => RealFloat (Ieee e p a) where
  floatRadix _ = 2
  floatDigits _ = fromInteger (knownNatValue @p)
  floatRange _ = let top = 2 ^ (knownNatValue @e - 1) in (3 - top, top)
  decodeFloat float@(Ieee a)
    | float == 0 = (0, 0)
    | biased == 0 = normalised fraction leastPower
    | otherwise = normalised (hidden + fraction) (leastPower + fromInteger biased - 1)
   where
    bits = primConvert (primReinterpret a :: Unsigned (e + p)) :: Integer
    hidden = 2 ^ (floatDigits float - 1) :: Integer
    fraction = bits `mod` hidden
    (sign, biased) = (bits `div` hidden) `divMod` (2 ^ knownNatValue @e)
    leastPower = case floatRange float of (least, _) -> least - floatDigits float
    normalised :: Integer -> Int -> (Integer, Int)
    normalised digits power
      | digits < hidden = normalised (2 * digits) (power - 1)
      | otherwise = (if sign == 0 then digits else negate digits, power)
  encodeFloat digits power = fromRational (scaled digits power)
  isNaN a = a /= a
  isInfinite a = abs a == 1 / 0
  isDenormalized a = a /= 0 && case floatRange a of (least, _) -> exponent a < least
  isNegativeZero a = a == 0 && 1 / a < 0
  isIEEE _ = True
  atan2 = binary "atan2"

instance Enum (Ieee e p a) where
  succ a = a + 1
  pred a = a - 1
  toEnum = fromIntegral
  fromEnum a = fromInteger (wholePart a)
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

deriving via Ieee 8 24 Float instance Num Float
deriving via Ieee 8 24 Float instance Enum Float
deriving via Ieee 8 24 Float instance Real Float
deriving via Ieee 8 24 Float instance Fractional Float
deriving via Ieee 8 24 Float instance Floating Float
deriving via Ieee 8 24 Float instance RealFrac Float
deriving via Ieee 8 24 Float instance RealFloat Float

deriving via Ieee 11 53 Double instance Num Double
deriving via Ieee 11 53 Double instance Enum Double
deriving via Ieee 11 53 Double instance Real Double
deriving via Ieee 11 53 Double instance Fractional Double
deriving via Ieee 11 53 Double instance Floating Double
deriving via Ieee 11 53 Double instance RealFrac Double
deriving via Ieee 11 53 Double instance RealFloat Double

float2Double :: Float -> Double
float2Double = primConvert

double2Float :: Double -> Float
double2Float = primConvert

int2Double :: Int -> Double
int2Double = primConvert

int2Float :: Int -> Float
int2Float = primConvert

word2Double :: Word -> Double
word2Double = primConvert

word2Float :: Word -> Float
word2Float = primConvert

double2Int :: Double -> Int
double2Int = primConvert

float2Int :: Float -> Int
float2Int = primConvert

castWord32ToFloat :: Word32 -> Float
castWord32ToFloat = primReinterpret

castFloatToWord32 :: Float -> Word32
castFloatToWord32 = primReinterpret

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble = primReinterpret

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 = primReinterpret
