-- | Containers that are never empty.
module Data.Foldable1
  (Foldable1 (..), foldr1, foldr1', foldl1, foldl1', foldrM1, foldlM1, maximumBy, minimumBy, intercalate1) where

import qualified Data.Foldable as Foldable
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Ord
import Data.Semigroup
import GHC.Generics
import Prelude hiding (foldl1, foldr1, head, last, maximum, minimum)

class Foldable t => Foldable1 t where
  fold1 :: Semigroup m => t m -> m
  foldMap1, foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  toNonEmpty :: t a -> NonEmpty a
  maximum, minimum :: Ord a => t a -> a
  head, last :: t a -> a
  foldrMap1, foldrMap1' :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldlMap1, foldlMap1' :: (a -> b) -> (b -> a -> b) -> t a -> b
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
  foldrMap1' start f = foldrMap1 start (\a total -> f a $! total)
  foldlMap1' start f = foldlMap1 start (f $!)
  {-# MINIMAL foldMap1 | foldrMap1 #-}

instance Foldable1 NonEmpty where
  foldMap1 f = sconcat . fmap f
  toNonEmpty = id

instance Foldable1 Identity where
  foldMap1 f = f . runIdentity

instance Foldable1 ((,) a) where
  foldMap1 f = f . snd

instance Foldable1 Down where foldMap1 f (Down a) = f a
instance Foldable1 Dual where foldMap1 f (Dual a) = f a
instance Foldable1 Sum where foldMap1 f (Sum a) = f a
instance Foldable1 Product where foldMap1 f (Product a) = f a
instance Foldable1 Min where foldMap1 f (Min a) = f a
instance Foldable1 Max where foldMap1 f (Max a) = f a
instance Foldable1 First where foldMap1 f (First a) = f a
instance Foldable1 Last where foldMap1 f (Last a) = f a
instance Foldable1 Par1 where foldMap1 f (Par1 a) = f a
instance Foldable1 V1 where foldMap1 _ nothing = case nothing of {}
instance Foldable1 f => Foldable1 (Rec1 f) where foldMap1 f = foldMap1 f . unRec1
instance Foldable1 f => Foldable1 (M1 i c f) where foldMap1 f = foldMap1 f . unM1
instance (Foldable1 f, Foldable1 g) => Foldable1 (f :.: g) where foldMap1 f = foldMap1 (foldMap1 f) . unComp1
instance (Foldable1 f, Foldable1 g) => Foldable1 (Compose f g) where foldMap1 f = foldMap1 (foldMap1 f) . getCompose
instance (Foldable1 f, Foldable1 g) => Foldable1 (f :*: g) where foldMap1 f (a :*: b) = foldMap1 f a <> foldMap1 f b

instance (Foldable1 f, Foldable1 g) => Foldable1 (f :+: g) where
  foldMap1 f (L1 a) = foldMap1 f a
  foldMap1 f (R1 a) = foldMap1 f a

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Product f g) where
  foldMap1 f (Functor.Pair a b) = foldMap1 f (a :*: b)

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Sum f g) where
  foldMap1 f (Functor.InL a) = foldMap1 f a
  foldMap1 f (Functor.InR a) = foldMap1 f a

foldrM1, foldlM1 :: (Foldable1 t, Monad m) => (a -> a -> m a) -> t a -> m a
foldrM1 f = foldrMap1 pure (\a total -> total >>= f a)
foldlM1 f = foldlMap1 pure (\total a -> total >>= (`f` a))

foldr1, foldr1', foldl1, foldl1' :: Foldable1 t => (a -> a -> a) -> t a -> a
foldr1' = foldrMap1' id
foldl1' = foldlMap1' id
foldr1 = foldrMap1 id
foldl1 = foldlMap1 id

maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a
maximumBy = Foldable.maximumBy
minimumBy = Foldable.minimumBy

intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
intercalate1 separator = foldr1 (\a rest -> a <> separator <> rest)
