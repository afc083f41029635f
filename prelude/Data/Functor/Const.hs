{-# LANGUAGE GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Functor.Const (Const (..)) where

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

newtype Const a b = Const {getConst :: a}
  deriving newtype (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Semigroup, Monoid)
  deriving newtype (Ix, Fractional, RealFrac, Floating)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const a) = showsUnaryWith showsPrec "Const" precedence a

instance Read a => Read (Const a b) where
  readsPrec = readUnary "Const" Const

instance Functor (Const m) where
  fmap _ (Const m) = Const m

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const m <*> Const m' = Const (m <> m')
