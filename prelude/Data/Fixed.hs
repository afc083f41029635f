{-# LANGUAGE PolyKinds #-}

-- | Decimal fixed point over 'Integer', and division with a remainder for any real number.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List
import Data.Ratio
import GHC.Read (readSigned)
import GHC.TypeLits (KnownNat, natVal)
import Numeric (readFloat)
import Prelude

div' :: (Real a, Integral b) => a -> a -> b
div' a b = floor (toRational a / toRational b)

mod' :: Real a => a -> a -> a
mod' a b = a - fromInteger (div' a b) * b

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' a b = (div' a b, mod' a b)

-- | A count of the smallest steps.
newtype Fixed (a :: k) = MkFixed Integer
  deriving newtype (Eq, Ord, Enum)

class HasResolution (a :: k) where
  resolution :: p a -> Integer

instance KnownNat n => HasResolution n where
  resolution = natVal

instance HasResolution a => Num (Fixed a) where
  MkFixed a + MkFixed b = MkFixed (a + b)
  MkFixed a - MkFixed b = MkFixed (a - b)
  first@(MkFixed a) * MkFixed b = MkFixed (a * b `div` resolution first)
  abs (MkFixed a) = MkFixed (abs a)
  signum (MkFixed a) = fromInteger (signum a)
  fromInteger n = MkFixed (n * resolution (MkFixed 0 :: Fixed a))

instance HasResolution a => Real (Fixed a) where
  toRational fixed@(MkFixed a) = a % resolution fixed

instance HasResolution a => Fractional (Fixed a) where
  first@(MkFixed a) / MkFixed b = MkFixed (a * resolution first `div` b)
  fromRational r = fromInteger (numerator r) / fromInteger (denominator r)

instance HasResolution a => RealFrac (Fixed a) where
  properFraction fixed@(MkFixed a) = case a `quotRem` resolution fixed of
    (whole, part) -> (fromInteger whole, MkFixed part)

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence a = showParen (precedence > 6 && a < 0) (showString (showFixed False a))

instance HasResolution a => Read (Fixed a) where
  readsPrec _ text = [(fromRational value, rest) | (value, rest) <- readSigned readFloat text]

-- | The flag drops zeros from the end.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed chop fixed@(MkFixed a)
  | a < 0 = '-' : showFixed chop (negate fixed)
  | otherwise = show whole ++ if null decimals then "" else '.' : decimals
 where
  steps = resolution fixed
  (whole, part) = a `divMod` steps
  unit = until (>= steps) (* 10) 1
  digits = tail (show (max 10 unit + (part * unit + steps - 1) `div` steps))
  decimals = if chop then dropWhileEnd (== '0') digits else digits

data E0
type Uni = Fixed E0
instance HasResolution E0 where resolution _ = 1

data E1
type Deci = Fixed E1
instance HasResolution E1 where resolution _ = 10

data E2
type Centi = Fixed E2
instance HasResolution E2 where resolution _ = 100

data E3
type Milli = Fixed E3
instance HasResolution E3 where resolution _ = 1_000

data E6
type Micro = Fixed E6
instance HasResolution E6 where resolution _ = 1_000_000

data E9
type Nano = Fixed E9
instance HasResolution E9 where resolution _ = 1_000_000_000

data E12
type Pico = Fixed E12
instance HasResolution E12 where resolution _ = 1_000_000_000_000
