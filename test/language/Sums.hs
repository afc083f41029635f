-- | Operators for `do` and literals that show which ones are called.
module Sums where

import Prelude (Bool (..), Int, Integer, Rational, (+))
import qualified Prelude

(>>=) :: Int -> (Int -> Int) -> Int
a >>= rest = a + rest a

(>>) :: Int -> Int -> Int
a >> rest = a + rest

fromInteger :: Integer -> Int
fromInteger n = Prelude.fromInteger (n + n)

fromRational :: Rational -> Int
fromRational = Prelude.ceiling

negate :: Int -> Int
negate = Prelude.succ

ifThenElse :: Int -> a -> a -> a
ifThenElse 0 _ b = b
ifThenElse _ a _ = a

enumFromTo :: a -> a -> (a, a)
enumFromTo = (,)
