{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Ordered sets, for use at compile time.
module Data.Set
  ( Set, empty, singleton, fromList, insert, delete, member, notMember, null, size, isSubsetOf, union, unions
  , difference, (\\), intersection, map, filter, toList, elems, toAscList, findMin, findMax
  ) where

import qualified Data.Foldable as Foldable
import qualified Data.Map as Map
import GHC.Show (showsUnaryWith)
import Prelude hiding (filter, map, null)

infixl 9 \\

newtype Set a = Set (Map.Map a ())
  deriving newtype (Eq, Ord, Semigroup, Monoid)

instance Show a => Show (Set a) where
  showsPrec precedence = showsUnaryWith showsPrec "fromList" precedence . toList

instance Foldable Set where
  foldr f end = foldr f end . toList

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton a = Set (Map.singleton a ())

fromList :: Ord a => [a] -> Set a
fromList = Foldable.foldl' (flip insert) empty

insert, delete :: Ord a => a -> Set a -> Set a
insert a (Set table) = Set (Map.insert a () table)
delete a (Set table) = Set (Map.delete a table)

member, notMember :: Ord a => a -> Set a -> Bool
member a (Set table) = Map.member a table
notMember a = not . member a

null :: Set a -> Bool
null (Set table) = Map.null table

size :: Set a -> Int
size = length

isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf part whole = all (`member` whole) part

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union = (<>)
difference kept removed = filter (`notMember` removed) kept
(\\) = difference
intersection first second = filter (`member` second) first

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union empty

map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . fmap f . toList

filter :: (a -> Bool) -> Set a -> Set a
filter keep (Set table) = Set (Map.filterWithKey (\a _ -> keep a) table)

toList, elems, toAscList :: Set a -> [a]
toList (Set table) = Map.keys table
elems = toList
toAscList = toList

findMin, findMax :: Set a -> a
findMin (Set table) = fst (Map.findMin table)
findMax (Set table) = fst (Map.findMax table)
