module GHC.Num.Integer
  ( Integer, integerLog2, integerLog2#, integerLogBase, integerLogBase#, integerToInt, integerToWord, integerToNatural
  , integerFromInt, integerFromWord, integerFromNatural, integerIsZero, integerSqr, integerGcd, integerLcm
  ) where

import Numeric.Natural
import Prelude

-- | Rounded down, and 0 below 1.
integerLogBase, integerLogBase# :: Integer -> Integer -> Word
integerLogBase base n
  | base <= 1 = error "integerLogBase: the base must be greater than 1"
  | n < base = 0
  | otherwise = let twice = 2 * integerLogBase (base * base) n in if n < base ^ (twice + 1) then twice else twice + 1
integerLogBase# = integerLogBase

integerLog2, integerLog2# :: Integer -> Word
integerLog2 = integerLogBase 2
integerLog2# = integerLog2

integerToInt :: Integer -> Int
integerToInt = fromInteger

integerToWord :: Integer -> Word
integerToWord = fromInteger

integerToNatural :: Integer -> Natural
integerToNatural = fromInteger . abs

integerFromInt :: Int -> Integer
integerFromInt = toInteger

integerFromWord :: Word -> Integer
integerFromWord = toInteger

integerFromNatural :: Natural -> Integer
integerFromNatural = toInteger

integerIsZero :: Integer -> Bool
integerIsZero = (== 0)

integerSqr :: Integer -> Integer
integerSqr = (^ 2)

integerGcd, integerLcm :: Integer -> Integer -> Integer
integerGcd = gcd
integerLcm = lcm
