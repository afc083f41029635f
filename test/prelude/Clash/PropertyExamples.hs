{-# LANGUAGE OverloadedStrings #-}

-- Temporal properties, and imperative test benches. Clash cannot simulate properties, so the values follow from
-- their meaning.
-- level: 1.10
module PropertyExamples where

import Clash.Explicit.Prelude hiding (and, assert, not, or)
import Clash.Explicit.SimIO
import Clash.Explicit.Verification
import Clash.Verification.DSL
import Clash.Verification.Internal (cvPass, toAssertionValue)
import qualified Data.List as L

wave :: String -> Signal System Bool
wave text = fromList (fmap (== '1') text <> L.repeat False)

request, grant :: Signal System Bool
request = wave "01001000"
grant = wave "00100010"

-- The cycles in which a check fails. Cycle 0 is under reset.
failures :: AssertionValue System a => a -> [Int]
failures claim = L.elemIndices False (sampleN 8 (cvPass <$> check clockGen resetGen "claim" SVA (assert claim)))

-- >>> [failures (request ~> grant), failures (request |=> grant), failures (request ~> nextN 2 grant)]
-- [[1,4],[5],[3]]
-- >>> [failures (never (request |&| grant)), failures (not (grant #|# request)), failures (request ||| grant ||| lit False)]
-- [[],[],[3,5,7]]
-- >>> [failures (grant ~> always (not request)), failures ((request #|# lit True) |-> next grant)]
-- [[4],[3]]
-- >>> [failures (timplies request grant), failures (timpliesOverlapping request grant), failures (toAssertionValue (not request))]
-- [[5],[1,4],[1,4]]
-- >>> sampleN 3 (cvPass <$> check clockGen resetGen "claim" PSL (assume (not request)))
-- [True,False,True]
-- >>> sampleN 3 (checkI clockGen resetGen "claim" SVA (assert request) (hideAssertion (check clockGen resetGen "seen" SVA (cover grant)) grant))
-- [False,False,True]
-- >>> failures (eventually grant)
-- *** error

runningSum :: Reg Int -> Int -> SimIO Int
runningSum total input = do
  earlier <- readReg total
  if input > 2 then writeReg total (earlier + input) else pure ()
  readReg total

-- >>> sampleN 4 (mealyIO systemClockGen runningSum (reg 10) (fromList [1 ..]))
-- [10,10,13,17]

-- The first character, the second line, the place after it, the last digit, and whether the file has ended.
browse :: File -> () -> SimIO (Char, Vec 2 (Unsigned 8), Integer, Char, Bool)
browse file _ = do
  _ <- rewind file
  first <- getChar file
  buffer <- reg (repeat 0)
  _ <- seek file 7 0
  _ <- getLine file buffer
  place <- tell file
  _ <- seek file (-2) 2
  final <- getChar file
  _ <- getChar file
  flush file >> closeFile file
  (,,,,) first <$> readReg buffer <*> pure place <*> pure final <*> isEOF file

-- >>> sampleN 1 (mealyIO systemClockGen browse (openFile "words.bin" "r") (pure ()))
-- [('0',49 :> 48 :> Nil,9,'0',True)]
-- >>> sampleN 1 (mealyIO systemClockGen (\file _ -> putChar 'a' file) (openFile "words.bin" "r") (pure ()))
-- *** error
