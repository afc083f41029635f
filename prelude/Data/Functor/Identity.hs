{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Functor.Identity (Identity (..)) where

import Data.Bits
import Data.Semigroup.Internal
import GHC.Base
import GHC.Enum
import GHC.Float
import GHC.Ix
import GHC.Num
import GHC.Read
import GHC.Real
import GHC.Show

newtype Identity a = Identity {runIdentity :: a}
  deriving newtype (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Bits, FiniteBits, Semigroup, Monoid)
  deriving newtype (Fractional, RealFrac, Floating, RealFloat)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity a) = showsUnaryWith showsPrec "Identity" precedence a

instance Read a => Read (Identity a) where
  readsPrec = readUnary "Identity" Identity

instance Functor Identity where
  fmap f (Identity a) = Identity (f a)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity a = Identity (f a)

instance Monad Identity where
  Identity a >>= next = next a
