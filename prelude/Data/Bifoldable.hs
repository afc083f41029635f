module Data.Bifoldable (Bifoldable (..), biList, bitraverse_) where

import Data.Functor.Const
import Data.Monoid
import Prelude

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr ((<>) . f) ((<>) . g) mempty
  bifoldr f g end p = appEndo (bifoldMap (Endo . f) (Endo . g) p) end
  bifoldl f g start p = bifoldr (\a continue -> continue . (`f` a)) (\b continue -> continue . (`g` b)) id p start
  {-# MINIMAL bifoldr | bifoldMap #-}

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = f a <> g b

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ = f . getConst

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

bitraverse_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())
