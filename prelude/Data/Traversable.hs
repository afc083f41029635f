{-# LANGUAGE CPP, DeriveTraversable, StandaloneDeriving #-}

module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
#if MIN_VERSION_base(4,18,0)
  , mapAccumM, forAccumM
#endif
  ) where

import Data.Either
import Data.Foldable
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Semigroup.Internal
import GHC.Base hiding (foldr)
import GHC.Tuple (Solo)

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f = sequenceA . fmap f
  sequenceA = traverse id
  mapM = traverse
  sequence = sequenceA
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse f = foldr (\a rest -> liftA2 (:) (f a) rest) (pure [])

deriving instance Traversable (Either e)
deriving instance Traversable ((,) a)
deriving instance Traversable (Const m)
deriving instance Traversable Maybe
deriving instance Traversable NonEmpty
deriving instance Traversable Proxy
deriving instance Traversable Identity
deriving instance Traversable Down
deriving instance Traversable Dual
deriving instance Traversable Sum
deriving instance Traversable Product
deriving instance Traversable First
deriving instance Traversable Last
deriving instance Traversable f => Traversable (Alt f)
deriving instance Traversable f => Traversable (Ap f)
deriving instance Traversable Solo

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for = flip traverse

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM = flip mapM

-- | Passes a state along from left to right, or from right to left.
newtype Rightwards s a = Rightwards (s -> (s, a))
newtype Leftwards s a = Leftwards (s -> (s, a))

instance Functor (Rightwards s) where
  fmap = liftA

instance Functor (Leftwards s) where
  fmap = liftA

instance Applicative (Rightwards s) where
  pure a = Rightwards (\s -> (s, a))
  Rightwards left <*> Rightwards right = Rightwards $ \s ->
    let { (between, f) = left s; (after, a) = right between } in (after, f a)

instance Applicative (Leftwards s) where
  pure a = Leftwards (\s -> (s, a))
  Leftwards left <*> Leftwards right = Leftwards $ \s ->
    let { (between, a) = right s; (after, f) = left between } in (after, f a)

mapAccumL, mapAccumR :: forall t s a b. Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start t = case traverse (Rightwards . flip step) t of Rightwards run -> run start
mapAccumR step start t = case traverse (Leftwards . flip step) t of Leftwards run -> run start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f = runIdentity . traverse (Identity . f)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f = getConst . traverse (Const . f)

#if MIN_VERSION_base(4,18,0)
newtype Threaded s m a = Threaded (s -> m (s, a))

instance Monad m => Functor (Threaded s m) where
  fmap = liftA

instance Monad m => Applicative (Threaded s m) where
  pure a = Threaded (\s -> pure (s, a))
  Threaded left <*> Threaded right = Threaded (\s -> left s >>= \(between, f) -> fmap f <$> right between)

mapAccumM :: forall m t s a b. (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM step start t = case traverse (Threaded . flip step) t of Threaded run -> run start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start t step = mapAccumM step start t
#endif
