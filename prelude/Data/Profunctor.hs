module Data.Profunctor (Profunctor (..), Choice (..)) where

import Data.Tagged
import Prelude

class Profunctor p where
  dimap :: (a -> b) -> (c -> d) -> p b c -> p a d
  lmap :: (a -> b) -> p b c -> p a c
  rmap :: (b -> c) -> p a b -> p a c
  dimap f g = lmap f . rmap g
  lmap f = dimap f id
  rmap = dimap id
  {-# MINIMAL dimap | lmap, rmap #-}

class Profunctor p => Choice p where
  left' :: p a b -> p (Either a c) (Either b c)
  right' :: p a b -> p (Either c a) (Either c b)
  left' = dimap (either Right Left) (either Right Left) . right'
  right' = dimap (either Right Left) (either Right Left) . left'
  {-# MINIMAL left' | right' #-}

instance Profunctor (->) where
  dimap f g h = g . h . f

instance Choice (->) where
  right' = fmap

instance Profunctor Tagged where
  dimap _ g = retag . fmap g

instance Choice Tagged where
  right' = retag . fmap Right
