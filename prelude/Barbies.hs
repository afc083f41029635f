-- | Records whose fields are all wrapped in one functor.
module Barbies (module Data.Functor.Barbie, Barbie (..)) where

import Data.Functor.Barbie
import Data.Kind
import Prelude

-- | Combines records field by field.
newtype Barbie (b :: (Type -> Type) -> Type) (f :: Type -> Type) = Barbie {getBarbie :: b f}

instance (ConstraintsB b, ApplicativeB b, AllBF Semigroup f b) => Semigroup (Barbie b f) where
  Barbie left <> Barbie right = Barbie (bzipWithC @(ClassF Semigroup f) (<>) left right)

instance (ConstraintsB b, ApplicativeB b, AllBF Semigroup f b, AllBF Monoid f b) => Monoid (Barbie b f) where
  mempty = Barbie bmempty
