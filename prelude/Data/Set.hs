{-# LANGUAGE CPP #-}

-- | Ordered sets, for use at compile time.
module Data.Set (module Data.Set, Set) where

import qualified Data.Map as Map
import Data.Map.Internal (Set)
#include "Map/imports.h"

#define SET(a) Set a
#define KEY(a) a
#define WRAP Keyed.Set
#include "Map/sets.h"

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin = fmap fst . minView
lookupMax = fmap fst . maxView

take, drop, deleteAt :: Int -> Set a -> Set a
take count = ON_TREE(Map.take count)
drop count = ON_TREE(Map.drop count)
deleteAt position = ON_TREE(Map.deleteAt position)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count set = (take count set, drop count set)

elemAt :: Int -> Set a -> a
elemAt position = fst . Map.elemAt position . TREE

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex a = Map.lookupIndex a . TREE

findIndex :: Ord a => a -> Set a -> Int
findIndex a = Map.findIndex a . TREE

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct as bs = fromDistinctAscList ((,) <$> toList as <*> toList bs)

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion as bs = fromDistinctAscList (fmap Left (toList as) ++ fmap Right (toList bs))

powerSet :: Set a -> Set (Set a)
powerSet = fromDistinctAscList . fmap fromDistinctAscList . ([] :) . foldr starting []
 where
  starting a later = fmap (a :) ([] : later) ++ later

fromDescList :: Eq a => [a] -> Set a
fromDescList = fromAscList . reverse

takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone = filter
dropWhileAntitone holds = filter (not . holds)
