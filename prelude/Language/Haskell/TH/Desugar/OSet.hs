{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Sets that keep the order in which their elements came.
module Language.Haskell.TH.Desugar.OSet (OSet, empty, singleton, fromList, member, notMember, size, (\\)) where

import Data.List (nub)
import GHC.Show (showsUnaryWith)
import Prelude

newtype OSet a = OSet [a]
  deriving newtype (Eq, Foldable)

instance Show a => Show (OSet a) where
  showsPrec precedence (OSet elements) = showsUnaryWith showsPrec "fromList" precedence elements

instance Ord a => Semigroup (OSet a) where
  OSet earlier <> OSet later = fromList (earlier ++ later)

instance Ord a => Monoid (OSet a) where
  mempty = empty

empty :: OSet a
empty = OSet []

singleton :: a -> OSet a
singleton a = OSet [a]

fromList :: Ord a => [a] -> OSet a
fromList = OSet . nub

member, notMember :: Ord a => a -> OSet a -> Bool
member = elem
notMember = notElem

size :: OSet a -> Int
size = length

(\\) :: Ord a => OSet a -> OSet a -> OSet a
OSet kept \\ removed = OSet (filter (`notElem` removed) kept)
