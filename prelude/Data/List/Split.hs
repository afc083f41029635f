module Data.List.Split (chunksOf, splitOn, splitWhen, splitOneOf, wordsBy, splitPlaces) where

import Data.List
import Prelude

chunksOf :: Int -> [e] -> [[e]]
chunksOf size = splitPlaces (repeat size)

splitPlaces :: Integral a => [a] -> [e] -> [[e]]
splitPlaces (size : sizes) list@(_ : _) = genericTake size list : splitPlaces sizes (genericDrop size list)
splitPlaces _ _ = []

splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn [] list = [] : map singleton list
splitOn separator list = case findIndex (isPrefixOf separator) (tails list) of
  Nothing -> [list]
  Just position -> take position list : splitOn separator (drop (position + length separator) list)

splitWhen, wordsBy :: (a -> Bool) -> [a] -> [[a]]
splitWhen isSeparator list = case break isSeparator list of
  (piece, []) -> [piece]
  (piece, _ : rest) -> piece : splitWhen isSeparator rest
wordsBy isSeparator = filter (not . null) . splitWhen isSeparator

splitOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOneOf separators = splitWhen (`elem` separators)
