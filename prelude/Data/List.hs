module Data.List (module GHC.List, module Data.OldList, module Data.Foldable, mapAccumL, mapAccumR) where

import Data.Foldable
  ( all, and, any, concat, concatMap, elem, find, foldl, foldl', foldl1, foldr, foldr1, length, maximum, maximumBy
  , minimum, minimumBy, notElem, null, or, product, sum
  )
import Data.OldList
import Data.Traversable
import GHC.List
  ( break, cycle, drop, dropWhile, filter, foldl1', head, init, iterate, iterate', last, lookup, map, repeat, replicate
  , reverse, scanl, scanl', scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, uncons, unzip, unzip3, zip
  , zip3, zipWith, zipWith3, (!!), (++)
  )
