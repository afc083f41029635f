{-# LANGUAGE DeriveFoldable, StandaloneDeriving #-}

module Data.Foldable where

import Data.Either
import Data.Functor.Const
import Data.Functor.Identity
import Data.Maybe
import Data.Monoid
import Data.Ord
import Data.Semigroup.Internal
import GHC.Base hiding (foldr)
import qualified GHC.List as List
import GHC.Num
import GHC.Tuple (Solo)
import GHC.Types (Proxy)

infix 4 `elem`, `notElem`

class Foldable (t :: Type -> Type) where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold = foldMap id
  foldMap f = foldr (\a rest -> f a <> rest) mempty
  foldMap' f = foldl' (\total a -> total <> f a) mempty
  foldr f end t = appEndo (foldMap (Endo . f) t) end
  -- A container whose shape is on a wire gives no list of a known length, so these defaults do not go through one.
  foldr' f end t = foldl (\continue a total -> continue $! f a total) id t end
  foldl f start t = foldr (\a continue total -> continue (f total a)) id t start
  foldl' f start t = foldr (\a continue total -> continue $! f total a) id t start
  foldr1 f = fromMaybe (error "foldr1: empty structure") . foldr (\a rest -> Just (maybe a (f a) rest)) Nothing
  foldl1 f = fromMaybe (error "foldl1: empty structure") . foldl (\total a -> Just (maybe a (`f` a) total)) Nothing
  toList = foldr (:) []
  null = foldr (\_ _ -> False) True
  length = foldl' (\count _ -> count + 1) 0
  elem a = any (a ==)
  maximum = foldl1 max
  minimum = foldl1 min
  sum = foldl' (+) 0
  product = foldl' (*) 1
  {-# MINIMAL foldMap | foldr #-}

instance Foldable [] where
  foldr = List.foldr
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum = List.sum
  product = List.product
  toList = id

deriving instance Foldable (Either e)
deriving instance Foldable ((,) a)
deriving instance Foldable (Const m)
deriving instance Foldable Maybe
deriving instance Foldable NonEmpty
deriving instance Foldable Proxy
deriving instance Foldable Identity
deriving instance Foldable Down
deriving instance Foldable Dual
deriving instance Foldable Sum
deriving instance Foldable Product
deriving instance Foldable First
deriving instance Foldable Last
deriving instance Foldable f => Foldable (Alt f)
deriving instance Foldable f => Foldable (Ap f)
deriving instance Foldable Solo

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end t = foldl (\continue a total -> f a total >>= continue) return t end

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start t = foldr (\a continue total -> f total a >>= continue) return t start

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr (\a rest -> f a *> rest) (pure ())

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ = flip traverse_

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr (\a rest -> f a >> rest) (return ())

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ = flip mapM_

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

concat :: Foldable t => t [a] -> [a]
concat = foldr (++) []

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f = foldr (\a rest -> f a ++ rest) []

and, or :: Foldable t => t Bool -> Bool
and = all id
or = any id

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any holds = getAny . foldMap (Any . holds)
all holds = getAll . foldMap (All . holds)

-- | Of equal elements, 'maximumBy' gives the last and 'minimumBy' the first.
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = foldl1 (\best a -> case order best a of { GT -> best; _ -> a })
minimumBy order = foldl1 (\best a -> case order best a of { GT -> a; _ -> best })

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem a = not . elem a

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find holds = getFirst . foldMap (\a -> First (if holds a then Just a else Nothing))
