{-# LANGUAGE PolyKinds, StandaloneDeriving, UndecidableInstances #-}

module Data.Functor.Compose (Compose (..)) where

import Control.Applicative
import GHC.Show (showsUnaryWith)
import Prelude

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

deriving newtype instance Eq (f (g a)) => Eq (Compose f g a)
deriving newtype instance Ord (f (g a)) => Ord (Compose f g a)
deriving newtype instance Semigroup (f (g a)) => Semigroup (Compose f g a)
deriving newtype instance Monoid (f (g a)) => Monoid (Compose f g a)

instance Show (f (g a)) => Show (Compose f g a) where
  showsPrec precedence (Compose nested) = showsUnaryWith showsPrec "Compose" precedence nested

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose nested) = Compose (fmap (fmap f) nested)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose nested) = foldMap (foldMap f) nested

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose nested) = Compose <$> traverse (traverse f) nested

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  Compose f <*> Compose a = Compose (liftA2 (<*>) f a)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose a <|> Compose b = Compose (a <|> b)
