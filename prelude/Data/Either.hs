{-# LANGUAGE DeriveFunctor #-}

module Data.Either (Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

import Data.Semigroup.Internal
import GHC.Base
import GHC.Read
import GHC.Show

data Either a b = Left a | Right b
  deriving (Eq, Ord, Show, Functor)

instance (Read a, Read b) => Read (Either a b) where
  readsPrec precedence text = readUnary "Left" Left precedence text ++ readUnary "Right" Right precedence text

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> argument = fmap f argument

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right a >>= next = next a

instance Semigroup (Either a b) where
  Left _ <> other = other
  found <> _ = found

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left a) = f a
either _ g (Right b) = g b

lefts :: [Either a b] -> [a]
lefts items = [a | Left a <- items]

rights :: [Either a b] -> [b]
rights items = [b | Right b <- items]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers items = (lefts items, rights items)

isLeft, isRight :: Either a b -> Bool
isLeft = either (const True) (const False)
isRight = not . isLeft

fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id
