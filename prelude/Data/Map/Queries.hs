{-# LANGUAGE CPP #-}

-- | What lazy and strict maps share.
module Data.Map.Queries (module Data.Map.Queries, Map) where

import Data.Map.Internal (Map, Set)
#include "imports.h"
#include "types.h"
#include "queries.h"

take, drop :: Int -> Map k a -> Map k a
take count = fst . splitAt count
drop count = snd . splitAt count

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt = Tree.splitAt

elemAt :: Int -> Map k a -> (k, a)
elemAt position = fromMaybe (error "Map.elemAt: index out of range") . Tree.entryAt position

deleteAt :: Int -> Map k a -> Map k a
deleteAt position table = elemAt position table `seq` Tree.append (take position table) (drop (position + 1) table)

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex key table = case splitLookup key table of (less, found, _) -> size less <$ found

findIndex :: Ord k => k -> Map k a -> Int
findIndex key = fromMaybe (error "Map.findIndex: element is not in the map") . lookupIndex key

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone holds = fst . spanAntitone holds
dropWhileAntitone holds = snd . spanAntitone holds

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone holds = partitionWithKey (const . holds)
