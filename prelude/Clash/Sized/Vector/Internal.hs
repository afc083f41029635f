{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Vectors by position, without the arithmetic on lengths that the public types state.
module Clash.Sized.Vector.Internal where

import Clash.Promoted.Nat.Internal (natInt)
import Clash.Sized.Internal.Number (isSet, wrapTo)
import GHC.Prim
import GHC.Types (Vec)
import Prelude

sizeOf :: forall n a. Vec n a -> Int
sizeOf _ = natInt @n

-- | Each element of the result comes from the position that the function gives for its own.
rearrange :: (Int -> Int) -> Vec n a -> Vec m a
rearrange source xs = primGenerate (\i -> primIndex xs (source i))

-- | A balanced tree of the operation over a vector that is not empty.
reduce :: (a -> a -> a) -> Vec n a -> a
reduce f xs = tree 0 (sizeOf xs)
  where
    tree start size
      | size == (1 :: Int) = primIndex xs start
      | otherwise = let half = size `quot` 2 in f (tree start half) (tree (start + half) (size - half))

-- | Like 'reduce', with a result for the empty vector.
reduceOr :: a -> (a -> a -> a) -> Vec n a -> a
reduceOr none f xs = if sizeOf xs == 0 then none else reduce f xs

-- | Each element but the first is computed from its predecessor and that one's position.
chain :: (Int -> a -> a) -> a -> Vec n a
chain step first = result
  where result = primGenerate (\i -> if i == 0 then first else step (i - 1) (primIndex result (i - 1)))

-- | Rotates by a distance that may be a wire, in one layer of multiplexers for each of its bits. A direction of 1 is
-- towards the head, and of -1 away from it.
barrel :: forall n a. Int -> Int -> Vec n a -> Vec n a
barrel direction distance = layers 0 1
  where
    size = natInt @n
    reduced = wrapTo size distance
    layers :: Int -> Int -> Vec n a -> Vec n a
    layers position weight xs
      | weight >= size = xs
      | otherwise = layers (position + 1) (2 * weight) (primGenerate element)
      where
        taken = isSet reduced position
        element i = if taken then primIndex xs ((i + direction * weight) `mod` size) else primIndex xs i
