module Data.Profunctor (Profunctor (..), Strong (..), Choice (..), Star (..), Costar (..), Forget (..)) where

import Data.Tagged
import Data.Tuple (swap)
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

class Profunctor p => Strong p where
  first' :: p a b -> p (a, c) (b, c)
  second' :: p a b -> p (c, a) (c, b)
  first' = dimap swap swap . second'
  second' = dimap swap swap . first'
  {-# MINIMAL first' | second' #-}

instance Strong (->) where
  second' = fmap

newtype Star f a b = Star {runStar :: a -> f b}

instance Functor f => Profunctor (Star f) where
  dimap f g (Star run) = Star (fmap g . run . f)

instance Functor f => Strong (Star f) where
  second' (Star run) = Star (\ ~(c, a) -> (,) c <$> run a)

instance Applicative f => Choice (Star f) where
  right' = Star . traverse . runStar

newtype Costar f a b = Costar {runCostar :: f a -> b}

instance Functor f => Profunctor (Costar f) where
  dimap f g (Costar run) = Costar (g . run . fmap f)

newtype Forget r a b = Forget {runForget :: a -> r}

instance Profunctor (Forget r) where
  dimap f _ (Forget run) = Forget (run . f)

instance Strong (Forget r) where
  second' (Forget run) = Forget (run . snd)

instance Monoid r => Choice (Forget r) where
  right' = Forget . foldMap . runForget
