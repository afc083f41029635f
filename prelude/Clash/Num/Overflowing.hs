{-# LANGUAGE UndecidableInstances #-}

-- | Numbers that wrap around and remember that they did.
module Clash.Num.Overflowing (Overflowing, fromOverflowing, hasOverflowed, toOverflowing, clearOverflow) where

import Clash.Num.Internal
import GHC.Generics (Generic)

data Overflowing a = Overflowing { fromOverflowing :: a, hasOverflowed :: Bool }
  deriving stock (Show, Generic)
  deriving anyclass (BitPack, NFData, NFDataX, ShowX)

toOverflowing :: a -> Overflowing a
toOverflowing a = Overflowing a False

clearOverflow :: Overflowing a -> Overflowing a
clearOverflow = toOverflowing . fromOverflowing

instance Eq a => Eq (Overflowing a) where
  a == b = fromOverflowing a == fromOverflowing b

instance Ord a => Ord (Overflowing a) where
  compare a b = compare (fromOverflowing a) (fromOverflowing b)
  a < b = fromOverflowing a < fromOverflowing b
  a <= b = fromOverflowing a <= fromOverflowing b
  a > b = b < a
  a >= b = b <= a

instance Bounded a => Bounded (Overflowing a) where
  minBound = toOverflowing minBound
  maxBound = toOverflowing maxBound

instance Parity a => Parity (Overflowing a) where
  odd a = odd (fromOverflowing a)

-- | The modes agree on a result that fits. On any other, wrapping or zeroing differs from the bound.
watching :: Eq a => Bool -> (SaturationMode -> a) -> Overflowing a
watching earlier result = Overflowing wrapped (earlier || wrapped /= bounded || result SatZero /= bounded)
  where
    wrapped = result SatWrap
    bounded = result SatBound

binary :: Eq a => (SaturationMode -> a -> a -> a) -> Overflowing a -> Overflowing a -> Overflowing a
binary operation (Overflowing a first) (Overflowing b second) = watching (first || second) (\mode -> operation mode a b)

instance (Bounded a, Ord a, SaturatingNum a) => Num (Overflowing a) where
  (+) = binary satAdd
  (-) = binary satSub
  (*) = binary satMul
  negate a = 0 - a
  abs a = if a < 0 then negate a else a
  signum (Overflowing a flag) = Overflowing (signum a) flag
  fromInteger n = toOverflowing (fromInteger n)

instance (Enum a, Eq a, SaturatingNum a) => Enum (Overflowing a) where
  succ (Overflowing a flag) = watching flag (\mode -> satSucc mode a)
  pred (Overflowing a flag) = watching flag (\mode -> satPred mode a)
  toEnum n = toOverflowing (toEnum n)
  fromEnum a = fromEnum (fromOverflowing a)

instance (Real a, SaturatingNum a) => Real (Overflowing a) where
  toRational a = toRational (fromOverflowing a)

-- | A remainder starts with a clear flag.
instance (Integral a, SaturatingNum a) => Integral (Overflowing a) where
  quotRem = dividing quotRem
  divMod = dividing divMod
  toInteger a = toInteger (fromOverflowing a)

dividing
  :: (Integral a, Bounded a) => (a -> a -> (a, a)) -> Overflowing a -> Overflowing a -> (Overflowing a, Overflowing a)
dividing operation (Overflowing a first) (Overflowing b second) =
  (Overflowing whole (first || second || overflowsDivision a b), toOverflowing rest)
  where (whole, rest) = operation a b

instance (Fractional a, Ord a, SaturatingNum a) => Fractional (Overflowing a) where
  recip (Overflowing a flag) = Overflowing (recip a) flag
  fromRational r = toOverflowing (fromRational r)

instance (RealFrac a, SaturatingNum a) => RealFrac (Overflowing a) where
  properFraction (Overflowing a _) = fmap toOverflowing (properFraction a)
