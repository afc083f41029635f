-- | Equality, order and text for containers, given those of their elements.
module Data.Functor.Classes
  (Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1, showsUnaryWith, showsBinaryWith) where

import Data.Foldable
import Data.Functor.Identity
import GHC.Show
import Prelude

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList showOne showMany = showList__ (liftShowsPrec showOne showMany 0)
  {-# MINIMAL liftShowsPrec #-}

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith showA showB name precedence a b =
  showParen (precedence > appPrec) (showsUnaryWith showA name 0 a . showSpace . showB appPrec1 b)

instance Eq1 [] where
  liftEq same (a : as) (b : bs) = same a b && liftEq same as bs
  liftEq _ as bs = null as && null bs

instance Ord1 [] where
  liftCompare order (a : as) (b : bs) = order a b <> liftCompare order as bs
  liftCompare _ as bs = compare (null bs) (null as)

instance Show1 [] where
  liftShowsPrec _ showMany _ = showMany

instance Eq1 Maybe where
  liftEq same a b = liftEq same (toList a) (toList b)

instance Ord1 Maybe where
  liftCompare order a b = liftCompare order (toList a) (toList b)

instance Eq1 Identity where
  liftEq same a b = liftEq same (toList a) (toList b)

instance Ord1 Identity where
  liftCompare order a b = liftCompare order (toList a) (toList b)

instance Show1 Maybe where
  liftShowsPrec showOne _ precedence = maybe (showString "Nothing") (showsUnaryWith showOne "Just" precedence)

instance Show1 Identity where
  liftShowsPrec showOne _ precedence = showsUnaryWith showOne "Identity" precedence . runIdentity
