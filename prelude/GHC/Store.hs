-- | A value for each number from 0, read and changed in logarithmic time. What was never written is left unbuilt.
module GHC.Store (Store, everywhere, fetch, store) where

import Prelude

-- | Holds position 0, then the odd positions, then the other even ones.
data Store a = Store a (Store a) (Store a)

everywhere :: a -> Store a
everywhere a = Store a (everywhere a) (everywhere a)

fetch :: Int -> Store a -> a
fetch position (Store here odds evens)
  | position == 0 = here
  | otherwise = fetch ((position - 1) `quot` 2) (if odd position then odds else evens)

store :: Int -> a -> Store a -> Store a
store position a (Store here odds evens)
  | position == 0 = Store a odds evens
  | odd position = (\changed -> Store here changed evens) $! store inner a odds
  | otherwise = Store here odds $! store inner a evens
 where
  inner = (position - 1) `quot` 2
