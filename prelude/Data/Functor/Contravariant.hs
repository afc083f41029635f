module Data.Functor.Contravariant
  ( Contravariant (..), Predicate (..), Op (..), Comparison (..), Equivalence (..), phantom, (>$<), (>$$<), ($<)
  , defaultComparison, defaultEquivalence, comparisonEquivalence
  ) where

import Data.Function (on)
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Product
import Data.Functor.Sum
import Data.Monoid (Alt (..))
import Data.Proxy
import GHC.Generics
import Prelude

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  (>$) = contramap . const
  {-# MINIMAL contramap #-}

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
(>$$<) = flip contramap

($<) :: Contravariant f => f b -> b -> f a
($<) = flip (>$)

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom fa = () >$ (() <$ fa)

instance Contravariant (Const a) where
  contramap _ (Const a) = Const a

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate holds) = Predicate (holds . f)

instance Semigroup (Predicate a) where
  Predicate f <> Predicate g = Predicate (\a -> f a && g a)

instance Monoid (Predicate a) where
  mempty = Predicate (const True)

newtype Op a b = Op {getOp :: b -> a}
  deriving newtype (Semigroup, Monoid)

instance Contravariant (Op a) where
  contramap f (Op g) = Op (g . f)

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
  deriving newtype (Semigroup, Monoid)

instance Contravariant Comparison where
  contramap f (Comparison order) = Comparison (order `on` f)

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

instance Contravariant Equivalence where
  contramap f (Equivalence same) = Equivalence (same `on` f)

instance Semigroup (Equivalence a) where
  Equivalence f <> Equivalence g = Equivalence (\a b -> f a b && g a b)

instance Monoid (Equivalence a) where
  mempty = Equivalence (\_ _ -> True)

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\a b -> order a b == EQ)

instance Contravariant Proxy where contramap _ _ = Proxy
instance Contravariant U1 where contramap _ _ = U1
instance Contravariant V1 where contramap _ nothing = case nothing of {}
instance Contravariant (K1 i c) where contramap _ (K1 c) = K1 c
instance Contravariant f => Contravariant (Alt f) where contramap f = Alt . contramap f . getAlt
instance Contravariant f => Contravariant (Rec1 f) where contramap f = Rec1 . contramap f . unRec1
instance Contravariant f => Contravariant (M1 i c f) where contramap f = M1 . contramap f . unM1

instance (Contravariant f, Contravariant g) => Contravariant (f :*: g) where
  contramap f (a :*: b) = contramap f a :*: contramap f b

instance (Contravariant f, Contravariant g) => Contravariant (f :+: g) where
  contramap f (L1 a) = L1 (contramap f a)
  contramap f (R1 a) = R1 (contramap f a)

instance (Functor f, Contravariant g) => Contravariant (f :.: g) where
  contramap f = Comp1 . fmap (contramap f) . unComp1

instance (Contravariant f, Contravariant g) => Contravariant (Product f g) where
  contramap f (Pair a b) = Pair (contramap f a) (contramap f b)

instance (Contravariant f, Contravariant g) => Contravariant (Sum f g) where
  contramap f (InL a) = InL (contramap f a)
  contramap f (InR a) = InR (contramap f a)

instance (Functor f, Contravariant g) => Contravariant (Compose f g) where
  contramap f = Compose . fmap (contramap f) . getCompose
