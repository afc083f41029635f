{-# LANGUAGE CPP #-}

-- | The functions of "Data.List" that are neither in "GHC.List" nor folds over any container.
module Data.OldList
  ( singleton, intersperse, intercalate, transpose, subsequences, permutations, unfoldr, dropWhileEnd, stripPrefix
  , group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, partition
  , elemIndex, elemIndices, findIndex, findIndices, lines, words, unlines, unwords
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  , sort, sortBy, sortOn, insert, insertBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  , zip4, zip5, zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7, unzip4, unzip5, unzip6, unzip7
#if MIN_VERSION_base(4,19,0)
  , (!?), unsnoc
#endif
  ) where

import Data.Maybe
import Data.Ord
import Data.Tuple
import GHC.Base
import GHC.List
import GHC.Num
import GHC.Prim (primAdd)
import GHC.Real
import GHC.Unicode

infix 5 \\

singleton :: a -> [a]
singleton a = [a]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : concatMap (\a -> [separator, a]) others

intercalate :: [a] -> [[a]] -> [a]
intercalate separator = concat . intersperse separator

transpose :: [[a]] -> [[a]]
transpose rows = case filter (not . null) rows of
  [] -> []
  remaining -> map head remaining : transpose (map tail remaining)

subsequences :: [a] -> [[a]]
subsequences list = [] : extend [[]] list
 where
  extend :: [[b]] -> [b] -> [[b]]
  extend _ [] = []
  extend known (a : as) = let longer = map (++ [a]) known in longer ++ extend (known ++ longer) as

-- | Those that move only the first elements come first, so a list without end has them too.
permutations :: [a] -> [[a]]
permutations list = list : concat (zipWith moving (inits list) (tails list))
 where
  moving :: [b] -> [b] -> [[b]]
  moving _ [] = []
  moving before (a : after) =
    [ front ++ a : back ++ after
    | order <- permutations (reverse before), (front, back@(_ : _)) <- zip (inits order) (tails order)
    ]

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (a, next) -> a : unfoldr step next

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd holds = foldr (\a rest -> if holds a && null rest then [] else a : rest) []

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix prefix list = if prefix `isPrefixOf` list then Just (drop (length prefix) list) else Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (a : as) = let (alike, rest) = span (same a) as in (a : alike) : groupBy same rest

inits, tails :: [a] -> [[a]]
inits list = [] : zipWith (\count _ -> take count list) [1 ..] list
tails list = list : if null list then [] else tails (tail list)

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (a : as) (b : bs) = a == b && isPrefixOf as bs
isSuffixOf suffix list = reverse suffix `isPrefixOf` reverse list
isInfixOf part = any (isPrefixOf part) . tails
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(a : as) (b : bs) = if a == b then isSubsequenceOf as bs else isSubsequenceOf wanted bs

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition holds = foldr (\a ~(yes, no) -> if holds a then (a : yes, no) else (yes, a : no)) ([], [])

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex a = findIndex (a ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices a = findIndices (a ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex holds = search 0
 where
  search _ [] = Nothing
  search !position (a : as) = if holds a then Just position else search (primAdd position 1) as

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices holds list = [position | (a, position) <- zip list [0 ..], holds a]

lines, words :: String -> [String]
lines [] = []
lines text = let (line, rest) = break (== '\n') text in line : lines (drop 1 rest)
words text = case dropWhile isSpace text of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines, unwords :: [String] -> String
unlines = concatMap (++ "\n")
unwords = intercalate " "

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (a : as) = a : nubBy same (filter (not . same a) as)

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (a : as) = if same unwanted a then as else a : deleteBy same unwanted as

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (flip (deleteBy same))
unionBy same as bs = as ++ deleteFirstsBy same (nubBy same bs) as
intersectBy same as bs = filter (\a -> any (same a) bs) as

sort :: Ord a => [a] -> [a]
sort = sortBy compare

-- | A stable merge sort.
sortBy :: forall a. (a -> a -> Ordering) -> [a] -> [a]
sortBy order = concat . until (null . drop 1) mergePairs . map singleton
 where
  mergePairs :: [[a]] -> [[a]]
  mergePairs (first : second : rest) = merge first second : mergePairs rest
  mergePairs rest = rest
  merge :: [a] -> [a] -> [a]
  merge left@(a : as) right@(b : bs) = case order a b of
    GT -> b : merge left bs
    _ -> a : merge as right
  merge [] right = right
  merge left [] = left

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key = map snd . sortBy (comparing fst) . map (\a -> (key a, a))

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new list = let (before, after) = span (\a -> order new a == GT) list in before ++ new : after

genericLength :: Num i => [a] -> i
genericLength = fromIntegral . length

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake = take . asCount
genericDrop = drop . asCount

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt = splitAt . asCount

genericIndex :: Integral i => [a] -> i -> a
genericIndex list position = list !! asCount position

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate = replicate . asCount

-- | Saturates far beyond the length of any list that fits in memory.
asCount :: Integral i => i -> Int
asCount count = fromInteger (max (-1) (min (toInteger count) 0x7fffffffffffffff))

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zipWith4 :: (a -> b -> c -> d -> z) -> [a] -> [b] -> [c] -> [d] -> [z]
zipWith4 combine as bs cs ds = repeat combine `applyEach` as `applyEach` bs `applyEach` cs `applyEach` ds

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 = foldr (\(a, b, c, d) ~(as, bs, cs, ds) -> (a : as, b : bs, c : cs, d : ds)) ([], [], [], [])

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zipWith5 :: (a -> b -> c -> d -> e -> z) -> [a] -> [b] -> [c] -> [d] -> [e] -> [z]
zipWith5 combine as bs cs ds es =
    repeat combine `applyEach` as `applyEach` bs `applyEach` cs `applyEach` ds `applyEach` es

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 =
    foldr (\(a, b, c, d, e) ~(as, bs, cs, ds, es) -> (a : as, b : bs, c : cs, d : ds, e : es)) ([], [], [], [], [])

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zipWith6 :: (a -> b -> c -> d -> e -> f -> z) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [z]
zipWith6 combine as bs cs ds es fs =
    repeat combine `applyEach` as `applyEach` bs `applyEach` cs `applyEach` ds `applyEach` es `applyEach` fs

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 =
    foldr (\(a, b, c, d, e, f) ~(as, bs, cs, ds, es, fs) -> (a : as, b : bs, c : cs, d : ds, e : es, f : fs)) ([],
      [], [], [], [], [])

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> z) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [z]
zipWith7 combine as bs cs ds es fs gs =
    repeat combine `applyEach` as `applyEach` bs `applyEach` cs `applyEach` ds `applyEach` es `applyEach` fs
      `applyEach` gs

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 =
    foldr (\(a, b, c, d, e, f, g) ~(as, bs, cs, ds, es, fs, gs) -> (a : as, b : bs, c : cs, d : ds, e : es, f : fs,
      g : gs)) ([], [], [], [], [], [], [])

applyEach :: [a -> b] -> [a] -> [b]
applyEach = zipWith id

#if MIN_VERSION_base(4,19,0)
infixl 9 !?

(!?) :: [a] -> Int -> Maybe a
list !? position = if position < 0 then Nothing else lookup position (zip [0 ..] list)

unsnoc :: [a] -> Maybe ([a], a)
unsnoc list = if null list then Nothing else Just (init list, last list)
#endif
