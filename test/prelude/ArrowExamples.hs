{-# LANGUAGE Arrows #-}

-- What each command of arrow notation does.
module ArrowExamples where

import Control.Arrow
import Prelude

choices :: Kleisli [] (Int, Maybe Int) (Int, Int)
choices = proc (x, limit) -> do
  x <- Kleisli (\n -> [n, -n]) -< x + 1
  Kleisli (\n -> [() | n /= 0]) -< x
  let (low, high) = (x - 1, x + 1)
  case limit of
    Nothing -> returnA -< (low, high)
    Just 0 -> let zero = 0 in returnA -< (zero, zero)
    Just x -> if x < high then (returnA -< (low, x)) else Kleisli (replicate x) -<< (x, x)

alternating :: Int -> [Int]
alternating = proc n -> do
  rec evens <- (0 :) -< map (+ n) odds
      odds <- id -< map (+ 1) evens
  take 4 -< odds

-- >>> map (runKleisli choices) [(1, Nothing), (-1, Nothing), (1, Just 0), (2, Just 2), (-3, Just 3)]
-- [[(1,3),(-3,-1)],[],[(0,0),(0,0)],[(2,2),(2,2),(2,2)],[(3,3),(3,3),(3,3),(3,3),(3,3),(3,3)]]
-- >>> alternating 10
-- [1,12,23,34]
