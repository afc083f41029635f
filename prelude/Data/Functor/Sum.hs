{-# LANGUAGE DeriveTraversable, PolyKinds, StandaloneDeriving, UndecidableInstances #-}

module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes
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

side :: Sum f g a -> Either (f a) (g a)
side (InL a) = Left a
side (InR a) = Right a

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same a b = liftEq2 (liftEq same) (liftEq same) (side a) (side b)

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order a b = liftCompare2 (liftCompare order) (liftCompare order) (side a) (side b)

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one list precedence (InL a) = showsUnaryWith (liftShowsPrec one list) "InL" precedence a
  liftShowsPrec one list precedence (InR a) = showsUnaryWith (liftShowsPrec one list) "InR" precedence a
