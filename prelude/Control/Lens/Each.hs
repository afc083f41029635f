{-# LANGUAGE FunctionalDependencies, GADTs, RankNTypes, UndecidableInstances #-}

module Control.Lens.Each (Each (..)) where

import Control.Lens.Type
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty)
import GHC.Types (Vec, type (~))
import Prelude

class Each s t a b | s -> a, t -> b, s b -> t, t a -> s where
  each :: Traversal s t a b

instance Each [a] [b] a b where each = traverse
instance Each (NonEmpty a) (NonEmpty b) a b where each = traverse
instance Each (Maybe a) (Maybe b) a b where each = traverse
instance Each (Identity a) (Identity b) a b where each = traverse
instance Traversable (Vec n) => Each (Vec n a) (Vec n b) a b where each = traverse

instance (a ~ a2, b ~ b2) => Each (a, a2) (b, b2) a b where
  each f ~(x, y) = (,) <$> f x <*> f y

instance (a ~ a2, a ~ a3, b ~ b2, b ~ b3) => Each (a, a2, a3) (b, b2, b3) a b where
  each f ~(x, y, z) = (,,) <$> f x <*> f y <*> f z

instance (a ~ a2, a ~ a3, a ~ a4, b ~ b2, b ~ b3, b ~ b4) => Each (a, a2, a3, a4) (b, b2, b3, b4) a b where
  each f ~(w, x, y, z) = (,,,) <$> f w <*> f x <*> f y <*> f z
