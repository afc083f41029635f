{-# LANGUAGE DeriveTraversable #-}

module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative
import Data.Functor.Contravariant
import Prelude

-- | Performs the effects from right to left.
newtype Backwards f a = Backwards {forwards :: f a}
  deriving stock (Functor, Foldable, Traversable)

instance Applicative f => Applicative (Backwards f) where
  pure = Backwards . pure
  Backwards f <*> Backwards a = Backwards (a <**> f)

instance Contravariant f => Contravariant (Backwards f) where
  contramap f = Backwards . contramap f . forwards
