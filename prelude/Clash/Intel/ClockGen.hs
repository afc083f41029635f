{-# LANGUAGE CPP, GADTs #-}

-- | Intel's PLLs. The name is that of a module which you generate with Quartus, with the ports' default names.
module Clash.Intel.ClockGen
#if MIN_VERSION_clash_prelude(1,10,0)
  (altpllSync, alteraPllSync, unsafeAltpll, unsafeAlteraPll) where
#elif MIN_VERSION_clash_prelude(1,8,0)
  (altpll, alteraPll, altpllSync, alteraPllSync, unsafeAltpll, unsafeAlteraPll) where
#else
  (altpll, alteraPll) where
#endif

import Clash.Clocks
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

altpll# :: String -> Clock domIn -> Signal domIn Bit -> t
altpll# _ _ _ = vendorOnly
{-# NOINLINE altpll# #-}
{-# ANN altpll# (inVerilog altpllCell) #-}
{-# ANN altpll# (inVhdl altpllCell) #-}

altpllCell :: Cell
altpllCell = Cell "Clash.Intel.ClockGen.altpll#" "~NAME[0]" []
  ([Input "inclk0" 1, Input "areset" 2] ++ clockOutputs ['c' : show n | n <- [0 .. 4 :: Int]] ++ [Output "locked" "0"])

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
  ([Input "refclk" 1, Input "rst" 2] ++ clockOutputs ["outclk_" ++ show n | n <- [0 .. 15 :: Int]]
    ++ [Output "locked" "0"])

#if MIN_VERSION_clash_prelude(1,8,0)
-- These name the module after the domains, as in @altpll_DomIn_DomOut@.

altpllSync :: forall t domIn. (HasAsynchronousReset domIn, ClocksSyncCxt t domIn) => Clock domIn -> Reset domIn -> t
altpllSync clk rst = clocksResetSynchronizer (unsafeAltpll clk rst) clk

unsafeAltpll :: forall t domIn. (KnownDomain domIn, Clocks t, ClocksCxt t) => Clock domIn -> Reset domIn -> t
unsafeAltpll clk rst
  | primIsSimulation = clocks clk rst
  | otherwise = altpll# (generatorName "altpll" clk (outputDomains @t)) clk (resetWire rst)

alteraPllSync :: forall t domIn. (HasAsynchronousReset domIn, ClocksSyncCxt t domIn) => Clock domIn -> Reset domIn -> t
alteraPllSync clk rst = clocksResetSynchronizer (unsafeAlteraPll clk rst) clk

unsafeAlteraPll :: forall t domIn. (KnownDomain domIn, Clocks t, ClocksCxt t) => Clock domIn -> Reset domIn -> t
unsafeAlteraPll clk rst
  | primIsSimulation = clocks clk rst
  | otherwise = alteraPll# (generatorName "altera_pll" clk (outputDomains @t)) clk (resetWire rst)
#endif
