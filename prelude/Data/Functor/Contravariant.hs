module Data.Functor.Contravariant (Contravariant (..), Predicate (..), Op (..), phantom, (>$<)) where

import Data.Functor.Const
import Prelude

infixl 4 >$, >$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  (>$) = contramap . const
  {-# MINIMAL contramap #-}

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom fa = () >$ (() <$ fa)

instance Contravariant (Const a) where
  contramap _ (Const a) = Const a

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate holds) = Predicate (holds . f)

newtype Op a b = Op {getOp :: b -> a}

instance Contravariant (Op a) where
  contramap f (Op g) = Op (g . f)
