{-# LANGUAGE OverloadedStrings #-}

-- Temporal properties, and imperative test benches. Clash cannot simulate properties, so the values follow from
-- their meaning.
-- level: 1.10
module PropertyExamples where

import Clash.Explicit.Prelude hiding (and, assert, not, or)
import Clash.Explicit.SimIO
import Clash.Explicit.Verification
import Clash.Verification.DSL
import Clash.Verification.Internal (cvPass)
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
-- >>> failures (eventually grant)
-- *** error

runningSum :: Reg Int -> Int -> SimIO Int
runningSum total input = do
  earlier <- readReg total
  if input > 2 then writeReg total (earlier + input) else pure ()
  readReg total

-- >>> sampleN 4 (mealyIO systemClockGen runningSum (reg 10) (fromList [1 ..]))
-- [10,10,13,17]
