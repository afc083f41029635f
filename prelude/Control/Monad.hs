module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..), mapM, mapM_, forM, forM_, sequence, sequence_
  , (=<<), (>=>), (<=<), forever, void, join, msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_
  , replicateM, replicateM_, guard, when, unless, liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$!>), (<$>)
  ) where

import Control.Monad.Fail
import Data.Foldable hiding (foldr)
import Data.Functor (void)
import Data.Traversable
import GHC.Base
import GHC.List (replicate, unzip, zipWith)

infixr 1 >=>, <=<
infixl 4 <$!>

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(f >=> g) a = f a >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) = flip (>=>)

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> ma = ma >>= \a -> return $! f a

forever :: Applicative f => f a -> f b
forever action = let looped = action *> looped in looped

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

unless :: Applicative f => Bool -> f () -> f ()
unless condition action = if condition then pure () else action

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter keep ma = ma >>= \a -> if keep a then return a else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM keep = foldr (\a -> liftA2 (\kept rest -> if kept then a : rest else rest) (keep a)) (pure [])

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f as = unzip <$> traverse f as

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f as bs = sequenceA (zipWith f as bs)

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f as bs = sequenceA_ (zipWith f as bs)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM = foldlM

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f start t = void (foldlM f start t)

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count = sequenceA . replicate count

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count = sequenceA_ . replicate count

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f ma mb mc = liftM2 f ma mb `ap` mc

liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f ma mb mc md = liftM3 f ma mb mc `ap` md

liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f ma mb mc md me = liftM4 f ma mb mc md `ap` me
