{-# LANGUAGE DeriveFunctor #-}

-- | Lists without an end.
module Data.List.Infinite
  ( Infinite (..), head, tail, uncons, toList, map, iterate, repeat, cycle, unfoldr, prependList, take, drop, splitAt
  , takeWhile, dropWhile, filter, scanl, zip, zipWith, unzip, (!!), (...), (....)
  ) where

import Data.List.NonEmpty (NonEmpty)
import qualified Data.List as List
import Prelude (Applicative (..), Bool, Enum (..), Functor (..), Int, Word, fromIntegral, fst, snd, (.))

infixr 5 :<
infixl 9 !!
infix 0 ..., ....

data Infinite a = a :< Infinite a
  deriving stock Functor

instance Applicative Infinite where
  pure = repeat
  (<*>) = zipWith (\f a -> f a)

head :: Infinite a -> a
head (a :< _) = a

tail :: Infinite a -> Infinite a
tail (_ :< rest) = rest

uncons :: Infinite a -> (a, Infinite a)
uncons (a :< rest) = (a, rest)

toList :: Infinite a -> [a]
toList (a :< rest) = a : toList rest

prependList :: [a] -> Infinite a -> Infinite a
prependList front rest = List.foldr (:<) rest front

-- | Starts the list anew if it ends.
looped :: [a] -> Infinite a
looped list = let whole = prependList list whole in whole

asList :: ([a] -> [b]) -> Infinite a -> Infinite b
asList f = looped . f . toList

map :: (a -> b) -> Infinite a -> Infinite b
map = fmap

iterate :: (a -> a) -> a -> Infinite a
iterate f = looped . List.iterate f

repeat :: a -> Infinite a
repeat a = looped [a]

cycle :: NonEmpty a -> Infinite a
cycle = looped . List.foldr (:) []

unfoldr :: (b -> (a, b)) -> b -> Infinite a
unfoldr step seed = let (a, next) = step seed in a :< unfoldr step next

(...) :: Enum a => a -> Infinite a
(...) = looped . enumFrom

(....) :: Enum a => (a, a) -> Infinite a
(....) (first, second) = looped (enumFromThen first second)

take :: Int -> Infinite a -> [a]
take count = List.take count . toList

drop :: Int -> Infinite a -> Infinite a
drop = asList . List.drop

splitAt :: Int -> Infinite a -> ([a], Infinite a)
splitAt count list = (take count list, drop count list)

takeWhile :: (a -> Bool) -> Infinite a -> [a]
takeWhile holds = List.takeWhile holds . toList

dropWhile, filter :: (a -> Bool) -> Infinite a -> Infinite a
dropWhile = asList . List.dropWhile
filter = asList . List.filter

scanl :: (b -> a -> b) -> b -> Infinite a -> Infinite b
scanl f = asList . List.scanl f

zip :: Infinite a -> Infinite b -> Infinite (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> Infinite a -> Infinite b -> Infinite c
zipWith f (a :< as) (b :< bs) = f a b :< zipWith f as bs

unzip :: Infinite (a, b) -> (Infinite a, Infinite b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

(!!) :: Infinite a -> Word -> a
list !! position = toList list List.!! fromIntegral position
