-- | When clocks tick, for simulation. The period of a clock may change in each of its cycles.
module Clash.Signal.Internal.Ticks
  (ClockAB (..), clockTicksEither, varyingPeriods, varies, periodsOr, resampleBy) where

import Data.Int (Int64)
import Data.Maybe (isJust)
import GHC.Generics (Generic)
import GHC.Prim (primIsSimulation, primIsUndefined)
import GHC.Types (Clock (..), Signal (..))
import Prelude

-- | Which of two clocks ticks next.
data ClockAB = ClockA | ClockB | ClockAB
  deriving (Eq, Show, Generic)

-- | Both tick at the start. The value of a signal in a cycle is the time from that tick to the next.
clockTicksEither :: Either Int64 (Signal domA Int64) -> Either Int64 (Signal domB Int64) -> [ClockAB]
clockTicksEither periodsA periodsB = from 0 (endless periodsA) (endless periodsB)
  where
    endless :: Either Int64 (Signal dom Int64) -> Signal dom Int64
    endless = either (\period -> let steady = period :- steady in steady) id
    -- The lead is how much later A's next tick comes than B's.
    from :: Int64 -> Signal domA Int64 -> Signal domB Int64 -> [ClockAB]
    from lead as@(~(a :- laterA)) bs@(~(b :- laterB))
      | lead < 0 = ClockA : from (lead + a) laterA bs
      | lead > 0 = ClockB : from (lead - b) as laterB
      | otherwise = ClockAB : from (a - b) laterA laterB

-- | In femtoseconds. A clock that comes in through a port has its domain's period.
varyingPeriods :: Clock dom -> Maybe (Signal dom Int64)
varyingPeriods clk
  | primIsSimulation, not (primIsUndefined clk), VaryingClock# periods <- clk = Just periods
  | otherwise = Nothing

varies :: Clock dom -> Bool
varies = isJust . varyingPeriods

-- | In femtoseconds, given the domain's period in picoseconds.
periodsOr :: Integer -> Clock dom -> Either Int64 (Signal dom Int64)
periodsOr period = maybe (Left (fromInteger (1000 * period))) Right . varyingPeriods

-- | Each tick of B sees the sample of A's first tick that is not earlier.
resampleBy :: [ClockAB] -> Signal domA a -> Signal domB a
resampleBy ticks signal@(~(a :- later)) = case ticks of
  ClockA : rest -> resampleBy rest later
  ClockB : rest -> a :- resampleBy rest signal
  _ -> a :- resampleBy (drop 1 ticks) later
