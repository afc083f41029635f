{-# LANGUAGE UndecidableInstances #-}

-- | Combines records field by field. The newtypes are for @deriving via@.
module Data.Monoid.Generic (genericMappend, genericMempty, GenericSemigroup (..), GenericMonoid (..)) where

import GHC.Generics
import Prelude

genericMappend :: forall a. (Generic a, Semigroup (Rep a ())) => a -> a -> a
genericMappend a b = to (from a <> from b :: Rep a ())

genericMempty :: forall a. (Generic a, Monoid (Rep a ())) => a
genericMempty = to (mempty :: Rep a ())

newtype GenericSemigroup a = GenericSemigroup a

instance (Generic a, Semigroup (Rep a ())) => Semigroup (GenericSemigroup a) where
  GenericSemigroup a <> GenericSemigroup b = GenericSemigroup (genericMappend a b)

newtype GenericMonoid a = GenericMonoid a

instance Semigroup a => Semigroup (GenericMonoid a) where
  GenericMonoid a <> GenericMonoid b = GenericMonoid (a <> b)

instance (Semigroup a, Generic a, Monoid (Rep a ())) => Monoid (GenericMonoid a) where
  mempty = GenericMonoid genericMempty
