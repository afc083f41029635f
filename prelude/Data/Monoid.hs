{-# LANGUAGE DeriveFunctor, GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..)
  , Alt (..), Ap (..)
  ) where

import Control.Monad.Fail
import Data.Semigroup.Internal
import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Read (Read)
import GHC.Real
import GHC.Show

newtype Dual a = Dual {getDual :: a}
  deriving stock (Show, Read, Functor)
  deriving newtype (Eq, Ord, Bounded)

instance Semigroup a => Semigroup (Dual a) where
  Dual a <> Dual b = Dual (b <> a)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)
  stimes = stimesMonoid

instance Monoid (Endo a) where
  mempty = Endo id

newtype All = All {getAll :: Bool}
  deriving stock (Show, Read)
  deriving newtype (Eq, Ord, Bounded)

instance Semigroup All where
  All a <> All b = All (a && b)
  stimes = stimesIdempotentMonoid

instance Monoid All where
  mempty = All True

newtype Any = Any {getAny :: Bool}
  deriving stock (Show, Read)
  deriving newtype (Eq, Ord, Bounded)

instance Semigroup Any where
  Any a <> Any b = Any (a || b)
  stimes = stimesIdempotentMonoid

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a}
  deriving stock (Show, Read, Functor)
  deriving newtype (Eq, Ord, Bounded, Num)

instance Num a => Semigroup (Sum a) where
  (<>) = (+)
  stimes count a = fromIntegral count * a

instance Num a => Monoid (Sum a) where
  mempty = 0

newtype Product a = Product {getProduct :: a}
  deriving stock (Show, Read, Functor)
  deriving newtype (Eq, Ord, Bounded, Num)

instance Num a => Semigroup (Product a) where
  (<>) = (*)
  stimes count a = a ^ count

instance Num a => Monoid (Product a) where
  mempty = 1

instance Applicative Dual where
  pure = Dual
  Dual f <*> Dual a = Dual (f a)

instance Monad Dual where
  Dual a >>= next = next a

instance Applicative Sum where
  pure = Sum
  Sum f <*> Sum a = Sum (f a)

instance Monad Sum where
  Sum a >>= next = next a

instance Applicative Product where
  pure = Product
  Product f <*> Product a = Product (f a)

instance Monad Product where
  Product a >>= next = next a

newtype First a = First {getFirst :: Maybe a}
  deriving stock (Show, Read)
  deriving newtype (Eq, Ord, Functor, Applicative, Monad)

instance Semigroup (First a) where
  First a <> First b = First (a <|> b)
  stimes = stimesIdempotentMonoid

instance Monoid (First a) where
  mempty = First Nothing

newtype Last a = Last {getLast :: Maybe a}
  deriving stock (Show, Read)
  deriving newtype (Eq, Ord, Functor, Applicative, Monad)

instance Semigroup (Last a) where
  Last a <> Last b = Last (b <|> a)
  stimes = stimesIdempotentMonoid

instance Monoid (Last a) where
  mempty = Last Nothing

newtype Alt f a = Alt {getAlt :: f a}

newtype Ap f a = Ap {getAp :: f a}

deriving newtype instance Eq (f a) => Eq (Alt f a)
deriving newtype instance Ord (f a) => Ord (Alt f a)
deriving stock instance Show (f a) => Show (Alt f a)
deriving newtype instance Functor f => Functor (Alt f)
deriving newtype instance Applicative f => Applicative (Alt f)
deriving newtype instance Monad f => Monad (Alt f)
deriving newtype instance Alternative f => Alternative (Alt f)
deriving newtype instance MonadPlus f => MonadPlus (Alt f)
deriving newtype instance Num (f a) => Num (Alt f a)

deriving newtype instance Eq (f a) => Eq (Ap f a)
deriving newtype instance Ord (f a) => Ord (Ap f a)
deriving stock instance Show (f a) => Show (Ap f a)
deriving newtype instance Functor f => Functor (Ap f)
deriving newtype instance Applicative f => Applicative (Ap f)
deriving newtype instance Monad f => Monad (Ap f)
deriving newtype instance MonadFail f => MonadFail (Ap f)
deriving newtype instance Alternative f => Alternative (Ap f)
deriving newtype instance MonadPlus f => MonadPlus (Ap f)

instance (Applicative f, Bounded a) => Bounded (Ap f a) where
  minBound = pure minBound
  maxBound = pure maxBound

instance (Applicative f, Num a) => Num (Ap f a) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger

instance Alternative f => Semigroup (Alt f a) where
  Alt a <> Alt b = Alt (a <|> b)

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  (<>) = liftA2 (<>)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = pure mempty
