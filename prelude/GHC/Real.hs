{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

-- | Division, ratios and rounding.
module GHC.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..), Ratio (..), Rational
  , (%), numerator, denominator, fromIntegral, realToFrac, even, odd, (^), (^^), gcd, lcm
  , numericEnumFrom, numericEnumFromThen, numericEnumFromTo, numericEnumFromThenTo
  , reduce, ratioPrec, divZeroError, overflowError, underflowError
  ) where

import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Number
import GHC.Prim
import GHC.Show
import GHC.Types

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %, :%

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a
  deriving Eq

type Rational = Ratio Integer

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot a b = case quotRem a b of (q, _) -> q
  rem a b = case quotRem a b of (_, r) -> r
  div a b = case divMod a b of (q, _) -> q
  mod a b = case divMod a b of (_, r) -> r
  divMod a b = case quotRem a b of
    (q, r) -> if r /= 0 && (r < 0) /= (b < 0) then (q - 1, r + b) else (q, r)
  {-# MINIMAL quotRem, toInteger #-}

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  a / b = a * recip b
  recip a = 1 / a
  {-# MINIMAL fromRational, (recip | (/)) #-}

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate a = case properFraction a of (whole, _) -> whole
  round a = case properFraction a of
    (whole, part) ->
      let away = if part < 0 then whole - 1 else whole + 1
       in case compare (abs part) 0.5 of
            LT -> whole
            EQ -> if even whole then whole else away
            GT -> away
  ceiling a = case properFraction a of (whole, part) -> if part > 0 then whole + 1 else whole
  floor a = case properFraction a of (whole, part) -> if part < 0 then whole - 1 else whole
  {-# MINIMAL properFraction #-}

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral a = fromInteger (toInteger a)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac a = fromRational (toRational a)

-- | They read the lowest bit, so they need no divider, nor a type that has room for a 2.
even, odd :: Integral a => a -> Bool
even a = not (odd a)
odd a = primEqual (primConvert (toInteger a) :: Bit) (primConvert (1 :: Integer))

-- | By squaring. It never multiplies by the literal 1, which a fixed-point type may lack.
(^) :: (Num a, Integral b) => a -> b -> a
base ^ power = case compare (toInteger power) 0 of
  LT -> error "Negative exponent"
  EQ -> 1
  GT -> raise base (toInteger power)

raise :: Num a => a -> Integer -> a
raise base power
  | even power = raise (base * base) (power `quot` 2)
  | power == 1 = base
  | otherwise = raiseOnto base (base * base) (power `quot` 2)

raiseOnto :: Num a => a -> a -> Integer -> a
raiseOnto factor base power
  | power == 1 = base * factor
  | otherwise = raiseOnto (if even power then factor else base * factor) (base * base) (power `quot` 2)

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ power = if power >= 0 then base ^ power else recip (base ^ negate (toInteger power))

gcd, lcm :: Integral a => a -> a -> a
gcd a b = if b == 0 then abs a else gcd b (a `rem` b)
lcm a b = if a == 0 || b == 0 then 0 else abs (a `quot` gcd a b * b)

instance Real (Number a) where
  toRational a = toInteger a :% 1

instance Integral (Number a) where
  quot (Number a) (Number b) = Number (primQuot a b)
  rem (Number a) (Number b) = Number (primRem a b)
  div (Number a) (Number b) = Number (primDiv a b)
  mod (Number a) (Number b) = Number (primMod a b)
  quotRem a b = (quot a b, rem a b)
  divMod a b = (div a b, mod a b)
  toInteger (Number a) = primConvert a

deriving via Number Integer instance Real Integer
deriving via Number Natural instance Real Natural
deriving via Number Int instance Real Int
deriving via Number Int8 instance Real Int8
deriving via Number Int16 instance Real Int16
deriving via Number Int32 instance Real Int32
deriving via Number Int64 instance Real Int64
deriving via Number Word instance Real Word
deriving via Number Word8 instance Real Word8
deriving via Number Word16 instance Real Word16
deriving via Number Word32 instance Real Word32
deriving via Number Word64 instance Real Word64

deriving via Number Integer instance Integral Integer
deriving via Number Natural instance Integral Natural
deriving via Number Int instance Integral Int
deriving via Number Int8 instance Integral Int8
deriving via Number Int16 instance Integral Int16
deriving via Number Int32 instance Integral Int32
deriving via Number Int64 instance Integral Int64
deriving via Number Word instance Integral Word
deriving via Number Word8 instance Integral Word8
deriving via Number Word16 instance Integral Word16
deriving via Number Word32 instance Integral Word32
deriving via Number Word64 instance Integral Word64

(%) :: Integral a => a -> a -> Ratio a
top % bottom
  | bottom == 0 = error "Ratio has zero denominator"
  | otherwise = let common = gcd top bottom * signum bottom in (top `quot` common) :% (bottom `quot` common)

reduce :: Integral a => a -> a -> Ratio a
reduce = (%)

ratioPrec :: Int
ratioPrec = 7

divZeroError, overflowError, underflowError :: a
divZeroError = error "divide by zero"
overflowError = error "arithmetic overflow"
underflowError = error "arithmetic underflow"

numerator, denominator :: Ratio a -> a
numerator (top :% _) = top
denominator (_ :% bottom) = bottom

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = (a * d + c * b) % (b * d)
  (a :% b) - (c :% d) = (a * d - c * b) % (b * d)
  (a :% b) * (c :% d) = (a * c) % (b * d)
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (a :% b) = (fromIntegral (quot a b), rem a b :% b)

instance Show a => Show (Ratio a) where
  showsPrec precedence (a :% b) = showParen (precedence > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)

instance Integral a => Enum (Ratio a) where
  succ a = a + 1
  pred a = a - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

numericEnumFrom :: Fractional a => a -> [a]
numericEnumFrom start = map (start +) (iterate' (+ 1) 0)

-- | It multiplies the step, so that rounding errors do not add up.
numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThen start next = map (\count -> start + count * (next - start)) (iterate' (+ 1) 0)

-- | A fractional range runs up to half a step beyond its limit.
numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
numericEnumFromTo start limit = takeWhile (<= limit + 1 / 2) (numericEnumFrom start)

numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromThenTo start next limit = takeWhile within (numericEnumFromThen start next)
 where
  edge = limit + (next - start) / 2
  within = if next >= start then (<= edge) else (>= edge)
