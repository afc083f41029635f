{-# LANGUAGE CPP #-}

module Data.List.Extra
  ( module Data.List, lower, upper, trim, trimStart, trimEnd, word1, line1, dropEnd, takeEnd, splitAtEnd, breakEnd
  , spanEnd, takeWhileEnd, stripSuffix, stripInfix, stripInfixEnd, dropPrefix, dropSuffix, wordsBy, linesBy, breakOn
  , breakOnEnd, splitOn, split, chunksOf, headDef, lastDef, (!?), notNull, list, unsnoc, cons, snoc, drop1, dropEnd1
  , mconcatMap, compareLength, enumerate, groupSort, groupSortOn, groupSortBy, nubOrd, nubOrdOn, nubOn, groupOn
  , groupOnKey, nubSort, nubSortBy, nubSortOn, maximumOn, minimumOn, sum', product', sumOn', productOn', disjoint
  , allSame, anySame, repeatedly, firstJust, concatUnzip, zipFrom, zipWithFrom, zipWithLongest, replace, merge, mergeBy
  ) where

import Data.Bifunctor (bimap)
import Data.Char
import Data.Containers.ListUtils
import Data.Function (on)
import Data.List
import Data.List.Split (chop, linesBy, splitWhen, wordsBy)
import qualified Data.List.Split as Split
import Data.Maybe
import Data.Ord (comparing)
import Data.Tuple (swap)
import Prelude

-- * Text

lower, upper, trim, trimStart, trimEnd :: String -> String
lower = map toLower
upper = map toUpper
trim = trimEnd . trimStart
trimStart = dropWhile isSpace
trimEnd = dropWhileEnd isSpace

word1, line1 :: String -> (String, String)
word1 = fmap trimStart . break isSpace . trimStart
line1 = fmap drop1 . break (== '\n')

-- * The ends

#if !MIN_VERSION_base(4,19,0)
infixl 9 !?

(!?) :: [a] -> Int -> Maybe a
elements !? position = if position < 0 then Nothing else listToMaybe (drop position elements)

unsnoc :: [a] -> Maybe ([a], a)
unsnoc elements = if null elements then Nothing else Just (init elements, last elements)
#endif

cons :: a -> [a] -> [a]
cons = (:)

snoc :: [a] -> a -> [a]
snoc elements final = elements ++ [final]

list :: b -> (a -> [a] -> b) -> [a] -> b
list none some = maybe none (uncurry some) . uncons

notNull :: [a] -> Bool
notNull = not . null

headDef, lastDef :: a -> [a] -> a
headDef = foldr const
lastDef = foldl (const id)

drop1, dropEnd1 :: [a] -> [a]
drop1 = drop 1
dropEnd1 = dropEnd 1

takeEnd, dropEnd :: Int -> [a] -> [a]
takeEnd count = reverse . take count . reverse
dropEnd count elements = zipWith const elements (drop count elements)

splitAtEnd :: Int -> [a] -> ([a], [a])
splitAtEnd count elements = (dropEnd count elements, takeEnd count elements)

fromEnd :: ([a] -> ([a], [a])) -> [a] -> ([a], [a])
fromEnd divide = swap . bimap reverse reverse . divide . reverse

breakEnd, spanEnd :: (a -> Bool) -> [a] -> ([a], [a])
breakEnd = fromEnd . break
spanEnd = fromEnd . span

takeWhileEnd :: (a -> Bool) -> [a] -> [a]
takeWhileEnd holds = snd . spanEnd holds

-- * Sublists

stripSuffix :: Eq a => [a] -> [a] -> Maybe [a]
stripSuffix suffix = fmap reverse . stripPrefix (reverse suffix) . reverse

dropPrefix, dropSuffix :: Eq a => [a] -> [a] -> [a]
dropPrefix prefix whole = fromMaybe whole (stripPrefix prefix whole)
dropSuffix suffix whole = fromMaybe whole (stripSuffix suffix whole)

breakOn, breakOnEnd :: Eq a => [a] -> [a] -> ([a], [a])
breakOn needle whole = maybe (whole, []) (`splitAt` whole) (findIndex (isPrefixOf needle) (tails whole))
breakOnEnd = fromEnd . breakOn . reverse

stripInfix, stripInfixEnd :: Eq a => [a] -> [a] -> Maybe ([a], [a])
stripInfix needle = traverse (stripPrefix needle) . breakOn needle
stripInfixEnd needle = fmap swap . traverse (stripSuffix needle) . swap . breakOnEnd needle

splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn [] = error "splitOn: the separator is empty"
splitOn separator = Split.splitOn separator

split :: (a -> Bool) -> [a] -> [[a]]
split = splitWhen

replace :: Eq a => [a] -> [a] -> [a] -> [a]
replace needle replacement = intercalate replacement . splitOn needle

chunksOf :: Int -> [a] -> [[a]]
chunksOf size = if size > 0 then Split.chunksOf size else error "chunksOf: the size must be positive"

repeatedly :: ([a] -> (b, [a])) -> [a] -> [b]
repeatedly = chop

-- * Groups and orders

groupOn :: Eq k => (a -> k) -> [a] -> [[a]]
groupOn key = groupBy ((==) `on` key)

groupOnKey :: Eq k => (a -> k) -> [a] -> [(k, [a])]
groupOnKey key elements = [(key first, run) | run@(first : _) <- groupOn key elements]

groupSort :: Ord k => [(k, v)] -> [(k, [v])]
groupSort = map (fmap (map snd)) . groupOnKey fst . sortOn fst

groupSortOn :: Ord k => (a -> k) -> [a] -> [[a]]
groupSortOn = groupSortBy . comparing

groupSortBy :: (a -> a -> Ordering) -> [a] -> [[a]]
groupSortBy order = groupBy (\a b -> order a b == EQ) . sortBy order

nubOn :: Eq k => (a -> k) -> [a] -> [a]
nubOn key = nubBy ((==) `on` key)

nubSort :: Ord a => [a] -> [a]
nubSort = nubSortBy compare

nubSortOn :: Ord k => (a -> k) -> [a] -> [a]
nubSortOn = nubSortBy . comparing

nubSortBy :: (a -> a -> Ordering) -> [a] -> [a]
nubSortBy order = concatMap (take 1) . groupSortBy order

-- | The first of several.
maximumOn, minimumOn :: Ord k => (a -> k) -> [a] -> a
maximumOn key = foldl1 (\best a -> if key a > key best then a else best)
minimumOn key = foldl1 (\best a -> if key a < key best then a else best)

merge :: Ord a => [a] -> [a] -> [a]
merge = mergeBy compare

mergeBy :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
mergeBy order (a : as) (b : bs)
  | order a b == GT = b : mergeBy order (a : as) bs
  | otherwise = a : mergeBy order as (b : bs)
mergeBy _ as bs = as ++ bs

allSame, anySame :: Eq a => [a] -> Bool
allSame elements = and (zipWith (==) elements (drop1 elements))
anySame elements = or (zipWith elem elements (inits elements))

disjoint :: Eq a => [a] -> [a] -> Bool
disjoint first = null . intersect first

-- * Folds and zips

enumerate :: (Enum a, Bounded a) => [a]
enumerate = [minBound .. maxBound]

compareLength :: (Ord b, Num b, Foldable f) => f a -> b -> Ordering
compareLength = foldr (\_ rest count -> if count > 0 then rest (count - 1) else GT) (compare 0)

mconcatMap :: Monoid b => (a -> b) -> [a] -> b
mconcatMap = foldMap

firstJust :: (a -> Maybe b) -> [a] -> Maybe b
firstJust f = listToMaybe . mapMaybe f

sum', product' :: Num a => [a] -> a
sum' = foldl' (+) 0
product' = foldl' (*) 1

sumOn', productOn' :: Num b => (a -> b) -> [a] -> b
sumOn' f = sum' . map f
productOn' f = product' . map f

concatUnzip :: [([a], [b])] -> ([a], [b])
concatUnzip = mconcat

zipFrom :: Enum a => a -> [b] -> [(a, b)]
zipFrom = zipWithFrom (,)

zipWithFrom :: Enum a => (a -> b -> c) -> a -> [b] -> [c]
zipWithFrom f first = zipWith f [first ..]

zipWithLongest :: (Maybe a -> Maybe b -> c) -> [a] -> [b] -> [c]
zipWithLongest _ [] [] = []
zipWithLongest f as bs = f (listToMaybe as) (listToMaybe bs) : zipWithLongest f (drop1 as) (drop1 bs)
