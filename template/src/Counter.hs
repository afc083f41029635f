module Counter where

import Clash.Explicit.Testbench
import Clash.Prelude

data Command = Hold | Up | Down | Load (Unsigned 8)
  deriving (Generic, NFDataX)

step :: Unsigned 8 -> Command -> Unsigned 8
step count command = case command of
  Hold -> count
  Up -> count + 1
  Down -> count - 1
  Load value -> value

{-# ANN topEntity Synthesize
  { t_name = "counter"
  , t_inputs = [PortName "clk", PortName "rst", PortName "command"]
  , t_output = PortName "count"
  } #-}
{-# NOINLINE topEntity #-}
topEntity :: Clock System -> Reset System -> Signal System Command -> Signal System (Unsigned 8)
topEntity clk rst = withClockResetEnable clk rst enableGen (moore step id 0)

-- | Becomes 'True' when every output has been checked.
testBench :: Signal System Bool
testBench = done
  where
    commands = stimuliGenerator clk rst (Up :> Up :> Load 10 :> Down :> Hold :> Nil)
    done = outputVerifier' clk rst (0 :> 1 :> 2 :> 10 :> 9 :> 9 :> Nil) (topEntity clk rst commands)
    clk = tbSystemClockGen (not <$> done)
    rst = systemResetGen
