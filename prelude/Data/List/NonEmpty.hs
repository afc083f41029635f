{-# LANGUAGE CPP #-}

module Data.List.NonEmpty
  ( NonEmpty (..), (<|), cons, uncons, singleton, nonEmpty, fromList, toList, head, tail, last, init, length, map
  , reverse, sort, sortBy, sortWith, nub, scanl, scanr, scanl1, scanr1, iterate, repeat, cycle, unfoldr, intersperse
  , take, drop, splitAt, takeWhile, dropWhile, filter, partition, group, groupBy, (!!), zip, zipWith, unzip, xor
  , span, break, inits, tails, insert, nubBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1
  , isPrefixOf, some1, transpose
#if MIN_VERSION_base(4,18,0)
  , append, appendList, prependList, inits1, tails1
#endif
#if MIN_VERSION_base(4,20,0)
  , sortOn, permutations, permutations1
#endif
  ) where

import Data.Foldable (Foldable)
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Ord (comparing)
import Data.Semigroup.Internal
import Data.Tuple
import GHC.Base hiding (map)

infixr 5 <|
infixl 9 !!

(<|), cons :: a -> NonEmpty a -> NonEmpty a
a <| rest = a :| toList rest
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(a :| as) = (a, nonEmpty as)

singleton, repeat :: a -> NonEmpty a
singleton a = a :| []
repeat = fromList . List.repeat

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (a : as) = Just (a :| as)

fromList :: [a] -> NonEmpty a
fromList [] = error "NonEmpty.fromList: empty list"
fromList (a : as) = a :| as

toList, tail, init :: NonEmpty a -> [a]
toList ~(a :| as) = a : as
tail (_ :| as) = as
init = List.init . toList

head, last :: NonEmpty a -> a
head (a :| _) = a
last = List.last . toList

length :: NonEmpty a -> Int
length = List.length

(!!) :: NonEmpty a -> Int -> a
(!!) = (List.!!) . toList

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

asList :: ([a] -> [b]) -> NonEmpty a -> NonEmpty b
asList f = fromList . f . toList

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse = asList List.reverse
cycle = asList List.cycle

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = asList List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy = asList . List.sortBy

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith = sortBy . comparing

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = asList List.nub

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse = asList . List.intersperse

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start = fromList . List.scanl f start . Foldable.toList

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f end = fromList . List.scanr f end . Foldable.toList

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 = asList . List.scanl1
scanr1 = asList . List.scanr1

iterate :: (a -> a) -> a -> NonEmpty a
iterate f = fromList . List.iterate f

unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step = fromList . List.unfoldr (fmap step) . Just

take, drop :: Int -> NonEmpty a -> [a]
take count = List.take count . toList
drop count = List.drop count . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count = List.splitAt count . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile holds = List.takeWhile holds . toList
dropWhile holds = List.dropWhile holds . toList
filter holds = List.filter holds . toList

partition, span, break :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span holds = List.span holds . toList
break holds = List.break holds . toList
partition holds = List.partition holds . toList

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same = fmap fromList . List.groupBy same . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy (\a b -> key a == key b)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortOn key

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = fromList . List.inits . Foldable.toList
tails = fromList . List.tails . Foldable.toList

insert :: Ord a => a -> [a] -> NonEmpty a
insert a = fromList . List.insert a

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy = asList . List.nubBy

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(a :| as) ~(b :| bs) = f a b :| List.zipWith f as bs

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fst <$> pairs, snd <$> pairs)

xor :: NonEmpty Bool -> Bool
xor = List.foldr1 (/=)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 = asList . groupBy

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 = asList . groupWith

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 = asList . groupAllWith

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = asList (fmap fromList . List.transpose . fmap toList)

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (a :| as) bs = a :| as ++ bs

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList = asList . (++)

inits1, tails1, permutations1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 = asList (fmap fromList . List.tail . List.inits)
tails1 = asList (fmap fromList . List.init . List.tails)
permutations1 = fmap fromList . permutations . toList

permutations :: [a] -> NonEmpty [a]
permutations = fromList . List.permutations

sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn = asList . List.sortOn
