module Data.Distributive (Distributive (..), cotraverse) where

import Data.Functor.Identity
import Prelude

class Functor g => Distributive g where
  distribute :: Functor f => f (g a) -> g (f a)
  collect :: Functor f => (a -> g b) -> f a -> g (f b)
  distribute = collect id
  collect f = distribute . fmap f
  {-# MINIMAL distribute | collect #-}

cotraverse :: (Distributive g, Functor f) => (f a -> b) -> f (g a) -> g b
cotraverse f = fmap f . distribute

instance Distributive Identity where
  distribute = Identity . fmap runIdentity

instance Distributive ((->) e) where
  distribute functions e = fmap ($ e) functions
