module GHC.Exts
  ( Int, Word, Float, Double, Char, Constraint, Any, IsString (..), IsList (..), Down (..), Coercible, coerce
  , inline, noinline, lazy, oneShot, sortWith, groupWith, the, module GHC.Unboxed
  ) where

import Data.Coerce
import Data.Function (on)
import Data.List
import qualified Data.List.NonEmpty as NonEmpty
import Data.Ord
import Data.String
import GHC.Magic
import GHC.Types
import GHC.Unboxed
import Prelude

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]
  fromListN _ = fromList
  {-# MINIMAL fromList, toList #-}

instance IsList [a] where
  type Item [a] = a
  fromList = id
  toList = id

instance IsList (NonEmpty.NonEmpty a) where
  type Item (NonEmpty.NonEmpty a) = a
  fromList = NonEmpty.fromList
  toList = NonEmpty.toList

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith = sortOn

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortOn key

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (a : as) = if all (== a) as then a else error "GHC.Exts.the: non-identical list"
