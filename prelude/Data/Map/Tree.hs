{-# LANGUAGE DeriveTraversable #-}

-- | The balanced tree behind maps, sets and sequences. It knows positions, and nothing of the order of keys.
module Data.Map.Tree
  ( Map (..), size, link, linkMaybe, append, fromOrdered, foldrWithKey, mapMaybeWithKey, splitAt, entryAt, updateAt
  ) where

import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Prelude hiding (splitAt)

-- | An AVL tree. A node holds its height and its size.
data Map k a = Leaf | Node !Int !Int !(Map k a) !k a !(Map k a)
  deriving stock (Functor, Traversable)

instance Foldable (Map k) where
  foldr = foldrWithKey . const
  length = size
  null table = size table == 0

height, size :: Map k a -> Int
height Leaf = 0
height (Node h _ _ _ _ _) = h
size Leaf = 0
size (Node _ count _ _ _ _) = count

node :: Map k a -> k -> a -> Map k a -> Map k a
node left key value right =
  Node (1 + max (height left) (height right)) (1 + size left + size right) left key value right

-- | Joins two trees of any heights around an entry that lies between them.
link :: Map k a -> k -> a -> Map k a -> Map k a
link left key value right
  | height left > height right + 1, Node _ _ outer k v inner <- left = rebalance outer k v (link inner key value right)
  | height right > height left + 1, Node _ _ inner k v outer <- right = rebalance (link left key value inner) k v outer
  | otherwise = node left key value right

-- | For trees whose heights differ by two at most.
rebalance :: Map k a -> k -> a -> Map k a -> Map k a
rebalance left key value right
  | height left > height right + 1, Node _ _ outer k v inner <- left = case inner of
      Node h _ a k' v' b | h > height outer -> node (node outer k v a) k' v' (node b key value right)
      _ -> node outer k v (node inner key value right)
  | height right > height left + 1, Node _ _ inner k v outer <- right = case inner of
      Node h _ a k' v' b | h > height outer -> node (node left key value a) k' v' (node b k v outer)
      _ -> node (node left key value inner) k v outer
  | otherwise = node left key value right

linkMaybe :: Map k a -> k -> Maybe a -> Map k a -> Map k a
linkMaybe left key found right = maybe (append left right) (\value -> link left key value right) found

append :: Map k a -> Map k a -> Map k a
append Leaf right = right
append (Node _ _ outer key value inner) right = link outer key value (append inner right)

fromOrdered :: [(k, a)] -> Map k a
fromOrdered entries = build (Foldable.length entries) entries
 where
  build count some = case List.drop half some of
    (key, value) : later | count > 0 -> node (build half some) key value (build (count - half - 1) later)
    _ -> Leaf
   where
    half = count `quot` 2

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ end Leaf = end
foldrWithKey f end (Node _ _ left key value right) = foldrWithKey f (f key value (foldrWithKey f end right)) left

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Leaf = Leaf
mapMaybeWithKey f (Node _ _ left key value right) =
  linkMaybe (mapMaybeWithKey f left) key (f key value) (mapMaybeWithKey f right)

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt _ Leaf = (Leaf, Leaf)
splitAt count (Node _ _ left key value right)
  | count <= size left = let (front, back) = splitAt count left in (front, link back key value right)
  | otherwise = let (front, back) = splitAt (count - size left - 1) right in (link left key value front, back)

entryAt :: Int -> Map k a -> Maybe (k, a)
entryAt _ Leaf = Nothing
entryAt position (Node _ _ left key value right) = case compare position (size left) of
  LT -> entryAt position left
  EQ -> Just (key, value)
  GT -> entryAt (position - size left - 1) right

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ _ Leaf = Leaf
updateAt f position (Node _ _ left key value right) = case compare position (size left) of
  LT -> link (updateAt f position left) key value right
  EQ -> linkMaybe left key (f key value) right
  GT -> link left key value (updateAt f (position - size left - 1) right)
