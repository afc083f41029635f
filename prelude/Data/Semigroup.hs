{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Arg (..), ArgMin, ArgMax
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), diff, cycle1
  ) where

import Data.Monoid hiding (First (..), Last (..))
import Data.Semigroup.Internal
import Prelude

newtype Min a = Min {getMin :: a}
  deriving stock (Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Eq, Ord, Bounded, Enum)

instance Applicative Min where
  pure = Min
  Min f <*> Min a = Min (f a)

instance Monad Min where
  Min a >>= next = next a

newtype Max a = Max {getMax :: a}
  deriving stock (Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Eq, Ord, Bounded, Enum)

instance Applicative Max where
  pure = Max
  Max f <*> Max a = Max (f a)

instance Monad Max where
  Max a >>= next = next a

newtype First a = First {getFirst :: a}
  deriving stock (Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Eq, Ord, Bounded, Enum)

instance Applicative First where
  pure = First
  First f <*> First a = First (f a)

instance Monad First where
  First a >>= next = next a

newtype Last a = Last {getLast :: a}
  deriving stock (Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Eq, Ord, Bounded, Enum)

instance Applicative Last where
  pure = Last
  Last f <*> Last a = Last (f a)

instance Monad Last where
  Last a >>= next = next a

deriving newtype instance Num a => Num (Min a)
deriving newtype instance Num a => Num (Max a)

instance Ord a => Semigroup (Min a) where
  (<>) = min

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance Ord a => Semigroup (Max a) where
  (<>) = max

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

instance Semigroup (First a) where
  a <> _ = a

instance Semigroup (Last a) where
  _ <> b = b

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving stock Show
  deriving newtype (Eq, Ord, Bounded, Enum, Semigroup, Monoid)

-- | Compared by its first field alone. Of two that are equal, 'min' and 'max' both give the first.
data Arg a b = Arg a b
  deriving stock (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg a _ == Arg b _ = a == b

instance Ord a => Ord (Arg a b) where
  compare (Arg a _) (Arg b _) = compare a b
  Arg a _ <= Arg b _ = a <= b
  max first second = if second <= first then first else second

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault = stimesMonoid

diff :: Semigroup m => m -> Endo m
diff = Endo . (<>)

cycle1 :: Semigroup m => m -> m
cycle1 m = let looped = m <> looped in looped
