module Data.Bifoldable where

import Control.Applicative
import Data.Foldable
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

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = f a <> g b

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ = f . getConst

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

bitraverse_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())

bifor_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ t f g = bitraverse_ f g t

bisequence_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id

biasum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = bifoldr (<|>) (<|>) empty

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g = bifoldl (f $!) (g $!)

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g = bifoldl (\total b -> total >>= (`f` b)) (\total c -> total >>= (`g` c)) . pure

bifoldr1, bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 f = foldr1 f . biList
bifoldl1 f = foldl1 f . biList

binull :: Bifoldable t => t a b -> Bool
binull = biall (const False) (const False)

bilength :: Bifoldable t => t a b -> Int
bilength = getSum . bifoldMap (const 1) (const 1)

bielem, binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem a = biany (== a) (== a)
binotElem a = not . bielem a

bimaximum, biminimum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = bifoldl1 max
biminimum = bifoldl1 min

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum = bifoldl (+) (+) 0
biproduct = bifoldl (*) (*) 1

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biand, bior :: Bifoldable t => t Bool Bool -> Bool
biand = biall id id
bior = biany id id

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany f g = getAny . bifoldMap (Any . f) (Any . g)
biall f g = getAll . bifoldMap (All . f) (All . g)

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind holds = find holds . biList

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end whole = bifoldl (\rest a c -> rest $! f a c) (\rest b c -> rest $! g b c) id whole end

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end whole = bifoldl (\rest a c -> f a c >>= rest) (\rest b c -> g b c >>= rest) pure whole end

bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bimapM_ = bitraverse_

biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
biforM_ = bifor_

bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequenceA_ = bitraverse_ id id

bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
bimsum = asum . biList

bimaximumBy, biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order = maximumBy order . biList
biminimumBy order = minimumBy order . biList
