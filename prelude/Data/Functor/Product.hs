{-# LANGUAGE DeriveTraversable, PolyKinds, StandaloneDeriving, UndecidableInstances #-}

module Data.Functor.Product (Product (..)) where

import Control.Applicative
import Data.Functor.Classes
import GHC.Generics (Generic)
import Prelude

data Product f g a = Pair (f a) (g a)
  deriving stock Generic

deriving instance (Eq (f a), Eq (g a)) => Eq (Product f g a)
deriving instance (Ord (f a), Ord (g a)) => Ord (Product f g a)
deriving instance (Show (f a), Show (g a)) => Show (Product f g a)
deriving instance (Functor f, Functor g) => Functor (Product f g)
deriving instance (Foldable f, Foldable g) => Foldable (Product f g)
deriving instance (Traversable f, Traversable g) => Traversable (Product f g)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure a = Pair (pure a) (pure a)
  Pair f g <*> Pair a b = Pair (f <*> a) (g <*> b)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair a b <|> Pair c d = Pair (a <|> c) (b <|> d)

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair a b >>= f = Pair (a >>= \x -> case f x of Pair left _ -> left) (b >>= \x -> case f x of Pair _ right -> right)

instance (Semigroup (f a), Semigroup (g a)) => Semigroup (Product f g a) where
  Pair a b <> Pair c d = Pair (a <> c) (b <> d)

instance (Monoid (f a), Monoid (g a)) => Monoid (Product f g a) where
  mempty = Pair mempty mempty

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair a b) (Pair c d) = liftEq same a c && liftEq same b d

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair a b) (Pair c d) = liftCompare order a c <> liftCompare order b d

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one list precedence (Pair a b) =
    showsBinaryWith (liftShowsPrec one list) (liftShowsPrec one list) "Pair" precedence a b
