{-# LANGUAGE DeriveDataTypeable #-}
module DataExamples where

import Control.Monad.Cont
import Control.Monad.State
import Data.Data
import Data.Generics (everything, everywhere, listify, mkQ, mkT)
import Data.List.Split
import Numeric.Half
import Prelude

data Term = Leaf {weight :: Int} | Term :+ Term | Named String [Term]
  deriving (Show, Data)

term :: Term
term = Leaf 1 :+ Named "a" [Leaf 2]

-- >>> (toConstr term, constrIndex (toConstr term), constrFields (toConstr (Leaf 1)), dataTypeConstrs (dataTypeOf term))
-- (:+,2,["weight"],[Leaf,:+,Named])
-- >>> (gmapQ toConstr term, constrRep (toConstr 'a'), toConstr [()]
-- ... , fromConstrB (fromConstr (toConstr (7 :: Int))) (toConstr (Leaf 0)) :: Term)
-- ([Leaf,Named],CharConstr 'a',(:),Leaf {weight = 7})
-- >>> (everywhere (mkT (succ :: Int -> Int)) term, everything (+) (mkQ 0 (id @Int)) term, listify (> 'A') term)
-- (Leaf {weight = 2} :+ Named "a" [Leaf {weight = 3}],3,"a")
-- >>> runState (runContT (callCC (\leave -> modify (+ 1) >> leave 'a' >> modify (+ 5) >> pure 'b')) pure) 0
-- ('a',1)
-- >>> (chunksOf 2 "abcde", splitOn "ab" "1ab2abab", splitOneOf ",;" "a,b;", wordsBy (== ' ') " a  b")
-- (["ab","cd","e"],["1","2","",""],["a","b",""],["a","b"])
-- >>> [(getHalf half, half) | half <- map toHalf [0, 1, -0.1, 65504, 1e5, 1e-7, 6.1e-5, 2049]]
-- [(0,0.0),(15360,1.0),(44646,-9.9975586e-2),(31743,65504.0),(31744,Infinity),(2,1.1920929e-7),(1023,6.097555e-5),(26624,2048.0)]
