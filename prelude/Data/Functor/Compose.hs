{-# LANGUAGE PolyKinds, StandaloneDeriving, UndecidableInstances #-}

module Data.Functor.Compose (Compose (..)) where

import Control.Applicative
import Data.Functor.Classes
import Prelude

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

deriving newtype instance Eq (f (g a)) => Eq (Compose f g a)
deriving newtype instance Ord (f (g a)) => Ord (Compose f g a)
deriving newtype instance Semigroup (f (g a)) => Semigroup (Compose f g a)
deriving newtype instance Monoid (f (g a)) => Monoid (Compose f g a)
deriving newtype instance Bounded (f (g a)) => Bounded (Compose f g a)
deriving newtype instance Enum (f (g a)) => Enum (Compose f g a)
deriving newtype instance Num (f (g a)) => Num (Compose f g a)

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

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose a) (Compose b) = liftEq (liftEq same) a b

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose a) (Compose b) = liftCompare (liftCompare order) a b

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one list precedence =
    showsUnaryWith (liftShowsPrec (liftShowsPrec one list) (liftShowList one list)) "Compose" precedence . getCompose
