{-# LANGUAGE DeriveTraversable, PolyKinds, StandaloneDeriving, UndecidableInstances #-}

module Data.Functor.Product (Product (..)) where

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
