module Data.List.Split
  ( chunksOf, splitOn, splitWhen, splitOneOf, wordsBy, linesBy, endBy, endByOneOf, splitPlaces, splitPlacesBlanks, chop
  , divvy, module Data.List.Split.Splitter
  ) where

import Data.List
import Data.List.Split.Splitter
import Prelude

chunksOf :: Int -> [e] -> [[e]]
chunksOf size = splitPlaces (repeat size)

-- | The second goes on with empty pieces when the list has run out.
splitPlaces, splitPlacesBlanks :: Integral a => [a] -> [e] -> [[e]]
splitPlaces (size : sizes) list@(_ : _) = genericTake size list : splitPlaces sizes (genericDrop size list)
splitPlaces _ _ = []
splitPlacesBlanks sizes list = zipWith const (splitPlaces sizes list ++ repeat []) sizes

splitOn, endBy, splitOneOf, endByOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOn [] list = [] : map pure list
splitOn separator list = case findIndex (isPrefixOf separator) (tails list) of
  Nothing -> [list]
  Just position -> take position list : splitOn separator (drop (position + length separator) list)
endBy separator = withoutFinalBlank . splitOn separator
splitOneOf separators = splitWhen (`elem` separators)
endByOneOf separators = linesBy (`elem` separators)

splitWhen, wordsBy, linesBy :: (a -> Bool) -> [a] -> [[a]]
splitWhen isSeparator list = case break isSeparator list of
  (piece, []) -> [piece]
  (piece, _ : rest) -> piece : splitWhen isSeparator rest
wordsBy isSeparator = filter (not . null) . splitWhen isSeparator
linesBy isSeparator = withoutFinalBlank . splitWhen isSeparator

withoutFinalBlank :: [[a]] -> [[a]]
withoutFinalBlank (piece : rest) | not (null piece && null rest) = piece : withoutFinalBlank rest
withoutFinalBlank _ = []

chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop step = unfoldr (\rest -> if null rest then Nothing else Just (step rest))

-- | Whole windows of a size, each a step after the one before.
divvy :: Int -> Int -> [a] -> [[a]]
divvy size step = takeWhile ((== size) . length) . chop (\rest -> (take size rest, drop step rest))
