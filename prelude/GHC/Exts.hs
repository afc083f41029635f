{-# LANGUAGE PatternSynonyms, RankNTypes #-}

module GHC.Exts
  ( Int (I#), Word (W#), Float (F#), Double (D#), Char (C#), Constraint, Symbol, Any, IsString (..), IsList (..)
  , Down (..), Coercible, coerce, seq, type (~~), inline, noinline, lazy, oneShot, build, augment, sortWith, groupWith
  , the, module GHC.Unboxed
  ) where

import Data.Coerce
import Data.Function (on)
import Data.List
import Data.Ord
import Data.String
import Data.Type.Equality
import GHC.IsList
import GHC.Magic
import GHC.Types
import GHC.Unboxed
import Prelude

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build fold = fold (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment fold = fold (:)

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith = sortOn

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortOn key

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (a : as) = if all (== a) as then a else error "GHC.Exts.the: non-identical list"
