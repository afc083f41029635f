{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

-- | Finite sequences with cheap access at any position, for use at compile time.
module Data.Sequence (module Data.Sequence, Seq (Empty, (:<|), (:|>)), fromList) where

import Data.Foldable (toList)
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import qualified Data.Map.Tree as Tree
import Data.Maybe (fromMaybe, listToMaybe)
import Data.Sequence.Internal
import Data.Tuple (swap)
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip, zip
  , zip3, zipWith, zipWith3
  )

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show)

pattern Empty :: Seq a
pattern Empty = Seq Tree.Leaf

pattern (:<|) :: a -> Seq a -> Seq a
pattern first :<| rest <- (viewl -> first :< rest)
 where
  first :<| rest = first <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> final <- (viewr -> rest :> final)
 where
  rest :|> final = rest |> final

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

-- * Building

empty :: Seq a
empty = mempty

singleton :: a -> Seq a
singleton = pure

(<|) :: a -> Seq a -> Seq a
first <| Seq rest = Seq (Tree.link Tree.Leaf () first rest)

(|>) :: Seq a -> a -> Seq a
Seq rest |> final = Seq (Tree.link rest () final Tree.Leaf)

(><) :: Seq a -> Seq a -> Seq a
(><) = (<>)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count f
  | count < 0 = error "Data.Sequence: a length cannot be negative"
  | otherwise = fromList (map f [0 .. count - 1])

replicate :: Int -> a -> Seq a
replicate count = fromFunction count . const

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA count = sequenceA . replicate count
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count = asList (List.take count . cycle)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count f = fromList . List.take count . iterate f

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step = fromList . List.unfoldr step

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step = reverse . unfoldr (fmap swap . step)

-- * Positions

null :: Seq a -> Bool
null = Foldable.null

length :: Seq a -> Int
length = Foldable.length

viewl :: Seq a -> ViewL a
viewl whole = maybe EmptyL (:< drop 1 whole) (lookup 0 whole)

viewr :: Seq a -> ViewR a
viewr whole = maybe EmptyR (take (length whole - 1) whole :>) (lookup (length whole - 1) whole)

lookup :: Int -> Seq a -> Maybe a
lookup position (Seq tree) = snd <$> Tree.entryAt position tree

(!?) :: Seq a -> Int -> Maybe a
(!?) = flip lookup

index :: Seq a -> Int -> a
index whole position = fromMaybe (error "Data.Sequence.index: out of bounds") (lookup position whole)

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count (Seq tree) = let (front, back) = Tree.splitAt count tree in (Seq front, Seq back)

take, drop, deleteAt :: Int -> Seq a -> Seq a
take count = fst . splitAt count
drop count = snd . splitAt count
deleteAt position whole = take position whole >< drop (position + 1) whole

insertAt, update :: Int -> a -> Seq a -> Seq a
insertAt position new whole = take position whole >< new <| drop position whole
update position new = adjust (const new) position

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f position whole = maybe whole (\old -> insertAt position (f old) (deleteAt position whole)) (whole !? position)
adjust' f position whole = maybe whole (\old -> (update position $! f old) whole) (whole !? position)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf count = unfoldr (\rest -> if null rest then Nothing else Just (splitAt positive rest))
 where
  positive = if count > 0 then count else error "Data.Sequence.chunksOf: the length must be positive"

inits, tails :: Seq a -> Seq (Seq a)
inits whole = fromFunction (length whole + 1) (`take` whole)
tails whole = fromFunction (length whole + 1) (`drop` whole)

-- * Searching

spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl holds = breakl (not . holds)
spanr holds = breakr (not . holds)
breakl holds whole = splitAt (fromMaybe (length whole) (findIndexL holds whole)) whole
breakr holds whole = swap (splitAt (maybe 0 (+ 1) (findIndexR holds whole)) whole)
partition holds whole = (filter holds whole, filter (not . holds) whole)

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL holds = fst . spanl holds
takeWhileR holds = fst . spanr holds
dropWhileL holds = snd . spanl holds
dropWhileR holds = snd . spanr holds
filter = asList . List.filter

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL holds = List.findIndices holds . toList
findIndicesR holds = List.reverse . findIndicesL holds

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL holds = listToMaybe . findIndicesL holds
findIndexR holds = listToMaybe . findIndicesR holds

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL = findIndicesL . (==)
elemIndicesR = findIndicesR . (==)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL = findIndexL . (==)
elemIndexR = findIndexR . (==)

-- * Whole sequences

reverse :: Seq a -> Seq a
reverse = asList List.reverse

intersperse :: a -> Seq a -> Seq a
intersperse = asList . List.intersperse

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = sortBy compare
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy = asList . List.sortBy
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn = asList . List.sortOn
unstableSortOn = sortOn

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f = asList . List.scanl f

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f = asList . List.scanr f

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 = asList . List.scanl1
scanr1 = asList . List.scanr1

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = asList (List.zipWith f [0 ..])

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f = sequenceA . mapWithIndex f

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = Foldable.fold . mapWithIndex f

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start = foldl (uncurry . f) start . mapWithIndex (,)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end = foldr ($) end . mapWithIndex f

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f = asList . List.zipWith f . toList

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as = zipWith ($) . zipWith f as

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip = unzipWith id

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f whole = let pairs = fmap f whole in (fmap fst pairs, fmap snd pairs)
