-- | Containers that are never empty.
module Data.Foldable1 (Foldable1 (..), foldr1, foldl1, maximumBy, minimumBy, intercalate1) where

import qualified Data.Foldable as Foldable
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Semigroup
import Prelude hiding (foldl1, foldr1, head, last, maximum, minimum)

class Foldable t => Foldable1 t where
  fold1 :: Semigroup m => t m -> m
  foldMap1, foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  toNonEmpty :: t a -> NonEmpty a
  maximum, minimum :: Ord a => t a -> a
  head, last :: t a -> a
  foldrMap1 :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldlMap1 :: (a -> b) -> (b -> a -> b) -> t a -> b
  fold1 = foldMap1 id
  foldMap1 f = foldrMap1 f ((<>) . f)
  foldMap1' f = foldlMap1 f (\total a -> total <> f a)
  toNonEmpty = foldMap1 pure
  maximum = getMax . foldMap1 Max
  minimum = getMin . foldMap1 Min
  head = getFirst . foldMap1 First
  last = getLast . foldMap1 Last
  foldrMap1 start f t = let items = toNonEmpty t in foldr f (start (NonEmpty.last items)) (NonEmpty.init items)
  foldlMap1 start f t = case toNonEmpty t of a :| as -> foldl f (start a) as
  {-# MINIMAL foldMap1 | foldrMap1 #-}

instance Foldable1 NonEmpty where
  foldMap1 f = sconcat . fmap f
  toNonEmpty = id

instance Foldable1 Identity where
  foldMap1 f = f . runIdentity

instance Foldable1 ((,) a) where
  foldMap1 f = f . snd

foldr1, foldl1 :: Foldable1 t => (a -> a -> a) -> t a -> a
foldr1 = foldrMap1 id
foldl1 = foldlMap1 id

maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a
maximumBy = Foldable.maximumBy
minimumBy = Foldable.minimumBy

intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
intercalate1 separator = foldr1 (\a rest -> a <> separator <> rest)
