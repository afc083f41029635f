{-# LANGUAGE DeriveTraversable, PolyKinds, StandaloneDeriving, UndecidableInstances #-}

module Data.Functor.Sum (Sum (..)) where

import GHC.Generics (Generic)
import Prelude

data Sum f g a = InL (f a) | InR (g a)
  deriving stock Generic

deriving instance (Eq (f a), Eq (g a)) => Eq (Sum f g a)
deriving instance (Ord (f a), Ord (g a)) => Ord (Sum f g a)
deriving instance (Show (f a), Show (g a)) => Show (Sum f g a)
deriving instance (Functor f, Functor g) => Functor (Sum f g)
deriving instance (Foldable f, Foldable g) => Foldable (Sum f g)
deriving instance (Traversable f, Traversable g) => Traversable (Sum f g)
