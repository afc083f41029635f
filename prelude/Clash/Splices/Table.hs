-- | Long tables of whole numbers as short code: a literal holds many entries, so there is little to check.
module Clash.Splices.Table (tableExp) where

import Clash.Promoted.Nat.Internal (SNat, snatExp)
import GHC.Prim
import GHC.Types (Vec)
import Language.Haskell.TH.Syntax
import Prelude

-- | The code of the vector that holds a function's result for each of these numbers.
tableExp :: Exp -> [Integer] -> Exp
tableExp function numbers =
  foldl AppE (VarE 'unpackTable) $
    [snatExp (toInteger count), function, integer least] ++ map (integer . toInteger) [width, perChunk]
      ++ [ListE (map integer (chunks numbers))]
 where
  (count, least, greatest) = measure 0 0 0 numbers
  width = length (takeWhile (> 0) (iterate (`quot` 2) (greatest - least)))
  -- Neither the list nor one of its literals grows long.
  perChunk = head [size | size <- iterate (* 2) 1, size * size >= count]
  integer = LitE . IntegerL
  chunks [] = []
  chunks rest = fill 0 0 rest
  fill :: Int -> Integer -> [Integer] -> [Integer]
  fill taken chunk (number : rest) | primLess taken perChunk =
    let grown = primOr chunk (primShiftLeft (primSubtract number least) (primMultiply taken width))
     in grown `seq` fill (primAdd taken 1) grown rest
  fill _ chunk rest = chunk : chunks rest

-- | How many there are, and bounds on them.
measure :: Int -> Integer -> Integer -> [Integer] -> (Int, Integer, Integer)
measure count least greatest [] = (count, least, greatest)
measure count least greatest (number : rest)
  | primLess number least = measure count number greatest (number : rest)
  | primLess greatest number = measure count least number (number : rest)
  | otherwise = let counted = primAdd count 1 in counted `seq` measure counted least greatest rest

unpackTable :: forall n a. SNat n -> (Integer -> a) -> Integer -> Int -> Int -> [Integer] -> Vec n a
unpackTable _ function least width perChunk chunks = primGenerate entry
 where
  -- No more chunks exist than entries, and an element that nothing asks for is never made.
  indexed = primGenerate (chunks !!) :: Vec n Integer
  mask = primSubtract (primShiftLeft 1 width) 1
  entry at =
    let chunk = primIndex indexed (primQuot at perChunk)
     in function (primAdd least (primAnd mask (primShiftRight chunk (primMultiply (primRem at perChunk) width))))
