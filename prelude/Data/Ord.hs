{-# LANGUAGE CPP, DeriveFunctor, GeneralizedNewtypeDeriving #-}

module Data.Ord
  ( Ord (..), Ordering (..), Down (..), comparing
#if MIN_VERSION_base(4,16,0)
  , clamp
#endif
  ) where

import Data.Bits
import Data.Semigroup.Internal
import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Read
import GHC.Real
import GHC.Show

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key a b = compare (key a) (key b)

newtype Down a = Down {getDown :: a}
  deriving newtype (Eq, Num, Semigroup, Monoid, Bits, FiniteBits, Real, Fractional, RealFrac)
  deriving stock Functor

instance Ord a => Ord (Down a) where
  compare (Down a) (Down b) = compare b a
  Down a < Down b = b < a
  Down a <= Down b = b <= a
  Down a > Down b = b > a
  Down a >= Down b = b >= a

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec precedence (Down a) = showsUnaryWith showsPrec "Down" precedence a

instance Read a => Read (Down a) where
  readsPrec = readUnary "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down a = Down (f a)

instance Monad Down where
  Down a >>= next = next a

#if MIN_VERSION_base(4,16,0)
clamp :: Ord a => (a, a) -> a -> a
clamp (low, high) a = min high (max a low)
#endif
