{-# LANGUAGE DeriveTraversable #-}

-- | Ordered maps, for tables that are built at compile time.
module Data.Map
  ( Map, empty, singleton, fromList, fromListWith, fromAscList, insert, insertWith, delete, adjust, update, alter
  , lookup, (!?), (!), findWithDefault, member, notMember, null, size, union, unionWith, unions, unionsWith
  , difference, (\\), intersection, intersectionWith, map, mapWithKey, mapKeys, mapMaybe, mapMaybeWithKey, filter
  , filterWithKey, foldr, foldl, foldrWithKey, foldlWithKey, elems, keys, assocs, toList, toAscList, toDescList
  , foldr', foldl', foldMapWithKey, traverseWithKey, fromDistinctAscList, insertWithKey, partition, lookupLE, lookupGE
  , lookupMin, lookupMax, findMin, findMax
  ) where

import Control.Applicative ((<|>))
import qualified Data.Foldable as Foldable
import Data.Maybe (fromMaybe, isJust, listToMaybe)
import GHC.Show (showsUnaryWith)
import Prelude hiding (filter, foldl, foldl', foldr, lookup, map, null)

infixl 9 !, !?, \\

-- | An AVL tree. A node holds its height.
data Map k a = Leaf | Node !Int !(Map k a) !k a !(Map k a)
  deriving stock (Functor, Foldable, Traversable)

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = toList a == toList b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (toList a) (toList b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence = showsUnaryWith showsPrec "fromList" precedence . toList

instance Ord k => Semigroup (Map k a) where
  (<>) = union

instance Ord k => Monoid (Map k a) where
  mempty = Leaf

height :: Map k a -> Int
height Leaf = 0
height (Node h _ _ _ _) = h

node :: Map k a -> k -> a -> Map k a -> Map k a
node left key value right = Node (1 + max (height left) (height right)) left key value right

-- | Joins two trees of any heights around an entry that lies between them.
link :: Map k a -> k -> a -> Map k a -> Map k a
link left key value right
  | height left > height right + 1, Node _ outer k v inner <- left = rebalance outer k v (link inner key value right)
  | height right > height left + 1, Node _ inner k v outer <- right = rebalance (link left key value inner) k v outer
  | otherwise = node left key value right

-- | For trees whose heights differ by two at most.
rebalance :: Map k a -> k -> a -> Map k a -> Map k a
rebalance left key value right
  | height left > height right + 1, Node _ outer k v inner <- left = case inner of
      Node h a k' v' b | h > height outer -> node (node outer k v a) k' v' (node b key value right)
      _ -> node outer k v (node inner key value right)
  | height right > height left + 1, Node _ inner k v outer <- right = case inner of
      Node h a k' v' b | h > height outer -> node (node left key value a) k' v' (node b k v outer)
      _ -> node (node left key value inner) k v outer
  | otherwise = node left key value right

linkMaybe :: Map k a -> k -> Maybe a -> Map k a -> Map k a
linkMaybe left key (Just value) right = link left key value right
linkMaybe Leaf _ Nothing right = right
linkMaybe (Node _ outer key value inner) gap Nothing right = link outer key value (linkMaybe inner gap Nothing right)

empty :: Map k a
empty = Leaf

singleton :: k -> a -> Map k a
singleton key value = node Leaf key value Leaf

fromList, fromAscList, fromDistinctAscList :: Ord k => [(k, a)] -> Map k a
fromList = fromListWith const
fromAscList = fromList
fromDistinctAscList = fromList

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith combine = Foldable.foldl' (\built (key, value) -> insertWith combine key value built) Leaf

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f wanted Leaf = linkMaybe Leaf wanted (f Nothing) Leaf
alter f wanted (Node _ left key value right) = case compare wanted key of
  LT -> link (alter f wanted left) key value right
  EQ -> linkMaybe left key (f (Just value)) right
  GT -> link left key value (alter f wanted right)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert = insertWith const

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith combine key new = alter (Just . maybe new (combine new)) key

delete :: Ord k => k -> Map k a -> Map k a
delete = alter (const Nothing)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust = alter . fmap

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

lookup :: Ord k => k -> Map k a -> Maybe a
lookup _ Leaf = Nothing
lookup wanted (Node _ left key value right) = case compare wanted key of
  LT -> lookup wanted left
  EQ -> Just value
  GT -> lookup wanted right

(!?) :: Ord k => Map k a -> k -> Maybe a
(!?) = flip lookup

(!) :: Ord k => Map k a -> k -> a
table ! key = findWithDefault (error "Map.!: given key is not an element in the map") key table

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback key = fromMaybe fallback . lookup key

member, notMember :: Ord k => k -> Map k a -> Bool
member key = isJust . lookup key
notMember key = not . member key

null :: Map k a -> Bool
null table = height table == 0

size :: Map k a -> Int
size = length

union :: Ord k => Map k a -> Map k a -> Map k a
union = unionWith const

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith combine = foldlWithKey (\built key value -> insertWith (flip combine) key value built)

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = unionsWith const

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith combine = Foldable.foldl' (unionWith combine) Leaf

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference kept removed = filterWithKey (\key _ -> notMember key removed) kept
(\\) = difference
intersection = intersectionWith const

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith combine first second = mapMaybeWithKey (\key a -> combine a <$> lookup key second) first

map :: (a -> b) -> Map k a -> Map k b
map = fmap

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f = mapMaybeWithKey (\key -> Just . f key)

mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys f table = fromList [(f key, value) | (key, value) <- toList table]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe = mapMaybeWithKey . const

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Leaf = Leaf
mapMaybeWithKey f (Node _ left key value right) =
  linkMaybe (mapMaybeWithKey f left) key (f key value) (mapMaybeWithKey f right)

filter :: (a -> Bool) -> Map k a -> Map k a
filter = filterWithKey . const

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey keep = mapMaybeWithKey (\key value -> if keep key value then Just value else Nothing)

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' = Foldable.foldr'
foldr = Foldable.foldr

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl' = Foldable.foldl'
foldl = Foldable.foldl

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ end Leaf = end
foldrWithKey f end (Node _ left key value right) = foldrWithKey f (f key value (foldrWithKey f end right)) left

foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f start = Foldable.foldl (uncurry . f) start . toList

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f = Foldable.fold . mapWithKey f

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f = sequenceA . mapWithKey f

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key = insertWith (combine key) key

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition holds table = (filter holds table, filter (not . holds) table)

lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLE _ Leaf = Nothing
lookupLE wanted (Node _ left key value right) =
  if key <= wanted then lookupLE wanted right <|> Just (key, value) else lookupLE wanted left
lookupGE _ Leaf = Nothing
lookupGE wanted (Node _ left key value right) =
  if key >= wanted then lookupGE wanted left <|> Just (key, value) else lookupGE wanted right

elems :: Map k a -> [a]
elems = Foldable.toList

keys :: Map k a -> [k]
keys = fmap fst . toList

toList, assocs, toAscList, toDescList :: Map k a -> [(k, a)]
toList = foldrWithKey (\key value -> ((key, value) :)) []
assocs = toList
toAscList = toList
toDescList = reverse . toList

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin = listToMaybe . toList
lookupMax Leaf = Nothing
lookupMax (Node _ _ key value right) = lookupMax right <|> Just (key, value)

findMin, findMax :: Map k a -> (k, a)
findMin = fromMaybe (error "Map.findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "Map.findMax: empty map has no maximal element") . lookupMax
