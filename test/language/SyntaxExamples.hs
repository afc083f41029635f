{-# LANGUAGE DatatypeContexts, GADTs, LinearTypes, MonadComprehensions, OverloadedLists, PolyKinds, QualifiedDo #-}
{-# LANGUAGE UnboxedTuples #-}
module SyntaxExamples where

import Data.List.NonEmpty (NonEmpty)
import Data.Proxy
import GHC.Exts
import Prelude
import qualified Sums

-- >>> ([1, 2] :: NonEmpty Int, ['a' .. 'c'] :: NonEmpty Char, [] :: String)
-- (1 :| [2],'a' :| "bc","")

pairOf :: NonEmpty Int -> Int
pairOf [a, b] = a * b
pairOf _ = 0

-- >>> (pairOf [3, 4], pairOf [3])
-- (12,0)

-- >>> ([a + b | a <- Just 1, let b = 2, a < b], [a | Just a <- Just (Nothing :: Maybe ())], [() | False] :: Maybe ())
-- (Just 3,Nothing,Nothing)

-- >>> Sums.do { a <- 2; 10; a * 100 }
-- 212

divide :: Int -> Int -> (# Int, (# Int #), (# #) #)
divide a b = (# div a b, (# mod a b #), (# #) #)

-- >>> case divide 7 2 of (# q, (# r #), (# #) #) -> (q, r, I# (3# *# -2#), W# 5##)
-- (3,1,-6,5)

data Linear a where
  Linear :: a %1 -> Linear a

open :: Linear a %1 -> a
open (Linear a) = a

data Ord a => Sorted a = Sorted a a deriving Show

-- >>> Sorted (open (Linear 'a')) 'b'
-- Sorted 'a' 'b'

type Some = ('Just :: k -> Maybe k)

some :: Proxy (Some 'True) -> Proxy ('Just 'True)
some = id
