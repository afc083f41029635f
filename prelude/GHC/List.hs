-- | The list functions that the Prelude is built from. The folds here take lists only.
-- Those that count do so by primitives, which saves a call for each element of a table.
module GHC.List
  ( map, (++), filter, concat, concatMap, head, last, tail, init, uncons, null, length, (!!)
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, scanl, scanl', scanl1, scanr, scanr1
  , iterate, iterate', repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile, span, break, reverse
  , and, or, any, all, elem, notElem, lookup, sum, product, maximum, minimum
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, errorEmptyList
  ) where

import GHC.Base
import GHC.Num
import GHC.Prim (primAdd, primEqual, primLess, primSubtract)

infixl 9 !!
infix 4 `elem`, `notElem`

errorEmptyList :: String -> a
errorEmptyList function = error ("Prelude." ++ function ++ ": empty list")

head, last :: [a] -> a
head [] = errorEmptyList "head"
head (a : _) = a
last [] = errorEmptyList "last"
last [a] = a
last (_ : as) = last as

tail, init :: [a] -> [a]
tail [] = errorEmptyList "tail"
tail (_ : as) = as
init [] = errorEmptyList "init"
init [_] = []
init (a : as) = a : init as

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (a : as) = Just (a, as)

null :: [a] -> Bool
null [] = True
null (_ : _) = False

length :: [a] -> Int
length = foldl' (\count _ -> primAdd count 1) 0

-- | It walks the list and leaves the index alone, so a finite list can be indexed by a wire.
(!!) :: [a] -> Int -> a
list !! index = if index < 0 then error "Prelude.!!: negative index" else go 0 list
 where
  go :: Int -> [b] -> b
  go _ [] = error "Prelude.!!: index too large"
  go position (a : as) = if primEqual position index then a else go (primAdd position 1) as

filter :: (a -> Bool) -> [a] -> [a]
filter keep = foldr (\a rest -> if keep a then a : rest else rest) []

concat :: [[a]] -> [a]
concat = foldr (++) []

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap f as = as >>= f

foldl, foldl' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl _ total [] = total
foldl f total (a : as) = foldl f (f total a) as
foldl' _ total [] = total
foldl' f total (a : as) = total `seq` foldl' f (f total a) as

foldl1, foldl1', foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 _ [] = errorEmptyList "foldl1"
foldl1 f (a : as) = foldl f a as
foldl1' _ [] = errorEmptyList "foldl1'"
foldl1' f (a : as) = foldl' f a as
foldr1 _ [] = errorEmptyList "foldr1"
foldr1 _ [a] = a
foldr1 f (a : as) = f a (foldr1 f as)

scanl, scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl f total list = total : case list of
  [] -> []
  a : as -> scanl f (f total a) as
scanl' f total list = total `seq` (total : case list of
  [] -> []
  a : as -> scanl' f (f total a) as)

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr f end = foldr (\a later -> f a (head later) : later) [end]

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (a : as) = scanl f a as
scanr1 _ [] = []
scanr1 f as = scanr f (last as) (init as)

iterate, iterate' :: (a -> a) -> a -> [a]
iterate f a = a : iterate f (f a)
iterate' f a = let next = f a in next `seq` (a : iterate' f next)

repeat :: a -> [a]
repeat a = let as = a : as in as

replicate :: Int -> a -> [a]
replicate count a = take count (repeat a)

cycle :: [a] -> [a]
cycle [] = errorEmptyList "cycle"
cycle as = let looped = as ++ looped in looped

take, drop :: Int -> [a] -> [a]
take count list
  | primLess 0 count, a : as <- list = a : take (primSubtract count 1) as
  | otherwise = []
drop count list
  | primLess 0 count, _ : as <- list = drop (primSubtract count 1) as
  | otherwise = list

splitAt :: Int -> [a] -> ([a], [a])
splitAt count list = (take count list, drop count list)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile holds = foldr (\a rest -> if holds a then a : rest else []) []
dropWhile holds (a : as) | holds a = dropWhile holds as
dropWhile _ list = list

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span holds (a : as) | holds a = let (front, back) = span holds as in (a : front, back)
span _ list = ([], list)
break holds = span (not . holds)

reverse :: [a] -> [a]
reverse = foldl' (flip (:)) []

and, or :: [Bool] -> Bool
and = foldr (&&) True
or = foldr (||) False

any, all :: (a -> Bool) -> [a] -> Bool
any holds = or . map holds
all holds = and . map holds

elem, notElem :: Eq a => a -> [a] -> Bool
elem a = any (a ==)
notElem a = all (a /=)

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup wanted = foldr (\(key, value) rest -> if wanted == key then Just value else rest) Nothing

sum, product :: Num a => [a] -> a
sum = foldl' (+) 0
product = foldl' (*) 1

maximum, minimum :: Ord a => [a] -> a
maximum [] = errorEmptyList "maximum"
maximum as = foldl1' max as
minimum [] = errorEmptyList "minimum"
minimum as = foldl1' min as

zip :: [a] -> [b] -> [(a, b)]
zip = zipWith (,)

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f as bs = zipWith id (zipWith f as bs)

unzip :: [(a, b)] -> ([a], [b])
unzip pairs = (map (\(a, _) -> a) pairs, map (\(_, b) -> b) pairs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 triples = (map (\(a, _, _) -> a) triples, map (\(_, b, _) -> b) triples, map (\(_, _, c) -> c) triples)
