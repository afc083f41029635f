{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, GADTs, RankNTypes, UndecidableInstances #-}

-- | The lens of a constructor's field, counted from 1. It cannot change the field's type.
module Data.Generics.Product.Positions (HasPosition (..), HasPosition' (..)) where

import Control.Lens.Type
import Data.Generics.Search
import GHC.Generics (Generic)
import GHC.TypeLits
import GHC.Types (type (~))

class HasPosition' (i :: Nat) s a | s i -> a where
  position' :: Lens' s a

instance (Generic s, Finds ('Numbered i) s a) => HasPosition' i s a where
  position' = found @('Numbered i)

class HasPosition (i :: Nat) s t a b | s i -> a, t i -> b, s i b -> t, t i a -> s where
  position :: Lens s t a b

instance (HasPosition' i s a, s ~ t, a ~ b) => HasPosition i s t a b where
  position = position' @i
