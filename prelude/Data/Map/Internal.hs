{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

-- | The types of maps and sets with their instances, and the few functions that compare keys.
module Data.Map.Internal
  (Map, IntMap (..), Set (..), IntSet (..), Key, entries, alter, lookup, splitLookup, below, above) where

import Control.Applicative ((<|>))
import Control.DeepSeq
import Data.Data
import Data.Default.Class
import qualified Data.Foldable as Foldable
import Data.Map.Tree
import GHC.Exts (IsList (..))
import GHC.Show (showsUnaryWith)
import Language.Haskell.TH.Syntax (Lift (..))
import Prelude hiding (lookup)

type Key = Int

newtype IntMap a = IntMap (Map Int a)
  deriving stock (Functor, Foldable, Traversable, Data, Lift)
  deriving newtype (Eq, Ord, Show, Semigroup, Monoid, Default, NFData)

newtype Set a = Set (Map a ())
  deriving stock Lift
  deriving newtype (Eq, Ord, Semigroup, Monoid, Default, NFData)

newtype IntSet = IntSet (Map Int ())
  deriving stock (Data, Lift)
  deriving newtype (Eq, Ord, Semigroup, Monoid, Default, NFData)

entries :: Map k a -> [(k, a)]
entries = foldrWithKey (\key value -> ((key, value) :)) []

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f wanted Leaf = linkMaybe Leaf wanted (f Nothing) Leaf
alter f wanted (Node _ _ left key value right) = case compare wanted key of
  LT -> link (alter f wanted left) key value right
  EQ -> linkMaybe left key (f (Just value)) right
  GT -> link left key value (alter f wanted right)

lookup :: Ord k => k -> Map k a -> Maybe a
lookup _ Leaf = Nothing
lookup wanted (Node _ _ left key value right) = case compare wanted key of
  LT -> lookup wanted left
  EQ -> Just value
  GT -> lookup wanted right

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup _ Leaf = (Leaf, Nothing, Leaf)
splitLookup wanted (Node _ _ left key value right) = case compare wanted key of
  LT -> let (less, found, more) = splitLookup wanted left in (less, found, link more key value right)
  EQ -> (left, Just value, right)
  GT -> let (less, found, more) = splitLookup wanted right in (link left key value less, found, more)

-- | The last entry of those at the start whose keys pass the test, and the first of those at the end.
below, above :: (k -> Bool) -> Map k a -> Maybe (k, a)
below _ Leaf = Nothing
below passes (Node _ _ left key value right) =
  if passes key then below passes right <|> Just (key, value) else below passes left
above _ Leaf = Nothing
above passes (Node _ _ left key value right) =
  if passes key then above passes left <|> Just (key, value) else above passes right

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = entries a == entries b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (entries a) (entries b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence = showsUnaryWith showsPrec "fromList" precedence . entries

instance Ord k => Semigroup (Map k a) where
  left <> right
    | size left >= size right = foldrWithKey (\key value -> alter (<|> Just value) key) left right
    | otherwise = foldrWithKey (\key value -> alter (const (Just value)) key) right left

instance Ord k => Monoid (Map k a) where
  mempty = Leaf

instance Default (Map k a) where
  def = Leaf

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = rnf . entries

instance (Lift k, Lift a) => Lift (Map k a) where
  lift table = [| fromOrdered $(lift (entries table)) |]

instance (Data k, Data a, Ord k) => Data (Map k a) where
  gfoldl apply start table = start fromList `apply` entries table
  gunfold apply start _ = apply (start fromList)
  toConstr _ = fromListConstr
  dataTypeOf _ = mapType

fromListConstr :: Constr
fromListConstr = mkConstr mapType "fromList" [] Prefix

mapType :: DataType
mapType = mkDataType "Data.Map.Map" [fromListConstr]

deriving stock instance (Data a, Ord a) => Data (Set a)

instance Ord k => IsList (Map k a) where
  type Item (Map k a) = (k, a)
  fromList = Foldable.foldl' (\built (key, value) -> alter (const (Just value)) key built) Leaf
  toList = entries

instance IsList (IntMap a) where
  type Item (IntMap a) = (Int, a)
  fromList = IntMap . fromList
  toList (IntMap table) = entries table

instance Ord a => IsList (Set a) where
  type Item (Set a) = a
  fromList elements = Set (fromList [(element, ()) | element <- elements])
  toList = Foldable.toList

instance IsList IntSet where
  type Item IntSet = Int
  fromList elements = case fromList elements of Set table -> IntSet table
  toList (IntSet table) = toList (Set table)

instance Foldable Set where
  foldr f end (Set table) = foldrWithKey (const . f) end table
  length (Set table) = size table

instance Show a => Show (Set a) where
  showsPrec precedence = showsUnaryWith showsPrec "fromList" precedence . Foldable.toList

instance Show IntSet where
  showsPrec precedence (IntSet table) = showsPrec precedence (Set table)
