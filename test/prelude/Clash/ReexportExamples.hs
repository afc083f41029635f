-- What the prelude passes on from base, and its functions for simulation.
module ReexportExamples where

import Clash.Annotations.TH
import Clash.Prelude
import qualified Data.List as L
import Language.Haskell.TH (AnnLookup (..), reifyAnnotations, stringE)

-- >>> [round (f 0.5 * 1e6 :: Double) :: Int | f <- [tan, asin, acos, sinh, cosh, tanh, asinh, acosh . (+ 1), atanh]]
-- [546302,523599,1047198,521095,1127626,462117,481212,962424,549306]
-- >>> (floatRadix (1 :: Float), isIEEE (1 :: Double), L.take 3 (enumFromThen 9 7 :: [Unsigned 4]), notElem 1 (2 :> Nil), succ $! 'a')
-- (2,True,[9,7,5],True,'b')
-- >>> (mappend "a" "b" :: String, mconcat [[1], [2 :: Int]], sequence_ [Just (), Nothing], [1, 2] <**> [succ, negate :: Int -> Int], liftA not (Just True))
-- ("ab",[1,2],Nothing,[2,-1,3,-2],Just False)
-- >>> (showParen True (showChar 'a' . showString "b" . showList [1 :: Bit]) "", readsPrec 0 "12 x" :: [(Int, String)])
-- ("(ab[1])",[(12," x")])
-- >>> (readList "[1,2]" :: [([Int], String)], readParen True reads "(1)" :: [(Int, String)], userError "why")
-- ([([1,2],"")],[(1,"")],user error (why))
-- >>> errorWithoutStackTrace "stop" :: Int
-- *** error
-- >>> (bitSize (0 :: Signed 5), unsafeShiftL (3 :: Unsigned 4) 3, unsafeShiftR (-8 :: Signed 4) 2)
-- (5,8,-2)
-- >>> (bitDefault 2 :: Unsigned 4, testBitDefault (4 :: Unsigned 4) 2, popCountDefault (7 :: Unsigned 4))
-- (4,True,3)

increment :: "a" ::: Unsigned 4 -> "b" ::: Unsigned 4
increment = (+ 1)

makeTopEntityWithName 'increment "named"
pure []

-- >>> $(reifyAnnotations (AnnLookupName 'increment) >>= stringE . show . fmap t_name) :: String
-- "[\"named\"]"
