{-# LANGUAGE GADTs #-}

-- | Intel's PLLs. The name is that of a module which you generate with Quartus, with the ports' default names.
module Clash.Intel.ClockGen (altpll, alteraPll) where

import Clash.Clocks (Clocks (..))
import Clash.Promoted.Symbol
import Clash.Signal.Internal
import Clash.Sized.BitVector (Bit)
import Clash.Vendor.Cell
import GHC.Prim (primIsSimulation)
import Prelude

-- | One clock, and whether it is stable.
altpll
  :: forall domOut domIn name. (KnownDomain domIn, KnownDomain domOut)
  => SSymbol name -> Clock domIn -> Reset domIn -> (Clock domOut, Signal domOut Bool)
altpll name clk rst = if primIsSimulation then clocks clk rst else altpll# (ssymbolToString name) clk (resetWire rst)

altpll# :: String -> Clock domIn -> Signal domIn Bit -> (Clock domOut, Signal domOut Bool)
altpll# _ _ _ = vendorOnly
{-# NOINLINE altpll# #-}
{-# ANN altpll# (inVerilog altpllCell) #-}
{-# ANN altpll# (inVhdl altpllCell) #-}

altpllCell :: Cell
altpllCell = Cell "Clash.Intel.ClockGen.altpll#" "~NAME[0]" []
  [Input "inclk0" 1, Input "areset" 2, Output "c0" "1", Output "locked" "0"]

-- | A tuple of clocks, and last whether they are stable.
alteraPll
  :: forall t domIn name. (Clocks t, KnownDomain domIn, ClocksCxt t) => SSymbol name -> Clock domIn -> Reset domIn -> t
alteraPll name clk rst =
  if primIsSimulation then clocks clk rst else alteraPll# (ssymbolToString name) clk (resetWire rst)

alteraPll# :: String -> Clock domIn -> Signal domIn Bit -> t
alteraPll# _ _ _ = vendorOnly
{-# NOINLINE alteraPll# #-}
{-# ANN alteraPll# (inVerilog alteraPllCell) #-}
{-# ANN alteraPll# (inVhdl alteraPllCell) #-}

alteraPllCell :: Cell
alteraPllCell = Cell "Clash.Intel.ClockGen.alteraPll#" "~NAME[0]" []
  ([Input "refclk" 1, Input "rst" 2] ++ map output [0 .. 10] ++ [Output "locked" "0"])
  where
    output :: Int -> Port
    output n = When ("~CMPLE[" ++ show (n + 2) ++ "][~SIZE[~TYPO]]")
      (Output ("outclk_" ++ show n) ("~SIZE[~TYPO] - " ++ show (n + 1)))
