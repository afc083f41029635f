{-# LANGUAGE GADTs #-}

-- | An array is a 'Vec' of a hidden length, so an index on a wire makes a multiplexer or a table.
module GHC.Arr
  ( Array, Ix (..), array, listArray, accumArray, (!), unsafeAt, bounds, numElements, indices, elems, assocs, (//)
  , accum, ixmap
  ) where

import Data.Foldable
import GHC.Ix
import GHC.Prim
import GHC.Store
import GHC.Types (Nat, Proxy, Vec)
import Prelude

infixl 9 !, //

data Array i e = forall n. Array (i, i) Int (Vec n e)

generate :: forall i e. (i, i) -> Int -> (Int -> e) -> Array i e
generate limits size element = primWithNat (toInteger size) sized
 where
  sized :: forall (n :: Nat). Proxy n -> Array i e
  sized _ = Array limits size (primGenerate @n element)

missing :: e
missing = error "(Array.!): undefined array element"

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits items = generate limits size (`fetch` written)
 where
  size = rangeSize limits
  written = foldl' (\cells (at, item) -> store at item cells) (everywhere missing) (zip [0 .. size - 1] items)

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array = accumArray (\_ new -> new) missing

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray combine start limits = accum combine (generate limits (rangeSize limits) (const start))

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum combine old@(Array limits size _) changes =
  generate limits size (\at -> foldr (flip combine) (unsafeAt old at) (fetch at latestFirst))
 where
  latestFirst = foldl' add (everywhere []) changes
  add cells (i, a) = let at = index limits i in store at (a : fetch at cells) cells

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
(//) = accum (\_ new -> new)

(!) :: Ix i => Array i e -> i -> e
table ! i = unsafeAt table (index (bounds table) i)

unsafeAt :: Array i e -> Int -> e
unsafeAt (Array _ _ cells) = primIndex cells

bounds :: Array i e -> (i, i)
bounds (Array limits _ _) = limits

numElements :: Array i e -> Int
numElements (Array _ size _) = size

indices :: Ix i => Array i e -> [i]
indices = range . bounds

elems :: Array i e -> [e]
elems table = map (unsafeAt table) [0 .. numElements table - 1]

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = zip (indices table) (elems table)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits source table = listArray limits [table ! source i | i <- range limits]

instance Functor (Array i) where
  fmap f table = generate (bounds table) (numElements table) (f . unsafeAt table)

instance Foldable (Array i) where
  foldr f end = foldr f end . elems
  length = numElements

instance Ix i => Traversable (Array i) where
  traverse f table = listArray (bounds table) <$> traverse f (elems table)

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = null a && null b || bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence table = showParen (precedence > 9) $
    showString "array " . showsPrec 11 (bounds table) . showChar ' ' . showsPrec 11 (assocs table)
