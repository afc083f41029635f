{-# LANGUAGE CPP #-}

-- | Xilinx's clocking wizard. The name is that of a module which you generate with the vendor's tools.
module Clash.Xilinx.ClockGen
  ( clockWizard, clockWizardDifferential
#if MIN_VERSION_clash_prelude(1,8,0)
  , unsafeClockWizard, unsafeClockWizardDifferential
#endif
  ) where

import Clash.Clocks
import Clash.Promoted.Symbol
import Clash.Signal.Internal
import Clash.Sized.BitVector (Bit)
import Clash.Vendor.Cell
import GHC.Prim (primIsSimulation)
import Prelude

#if MIN_VERSION_clash_prelude(1,8,0)
-- The module is named after the domains, as in @clk_wiz_DomIn_DomOut@.

clockWizard :: forall t domIn. (HasAsynchronousReset domIn, ClocksSyncCxt t domIn) => Clock domIn -> Reset domIn -> t
clockWizard clk rst = clocksResetSynchronizer (unsafeClockWizard clk rst) clk

unsafeClockWizard :: forall t domIn. (KnownDomain domIn, Clocks t, ClocksCxt t) => Clock domIn -> Reset domIn -> t
unsafeClockWizard clk rst
  | primIsSimulation = clocks clk rst
  | otherwise = clockWizard# (generatorName "clk_wiz" clk (outputDomains @t)) clk (resetWire rst)

clockWizardDifferential
  :: forall t domIn. (HasAsynchronousReset domIn, ClocksSyncCxt t domIn) => DiffClock domIn -> Reset domIn -> t
clockWizardDifferential clk@(DiffClock positive _) rst =
  clocksResetSynchronizer (unsafeClockWizardDifferential clk rst) positive

unsafeClockWizardDifferential
  :: forall t domIn. (KnownDomain domIn, Clocks t, ClocksCxt t) => DiffClock domIn -> Reset domIn -> t
unsafeClockWizardDifferential (DiffClock positive (ClockN negative)) rst
  | primIsSimulation = clocks positive rst
  | otherwise =
      differential# (generatorName "clk_wiz_diff" positive (outputDomains @t)) negative positive (resetWire rst)
#else
type Asynchronously dom period edge init polarity =
  KnownConfiguration dom ('DomainConfiguration dom period edge 'Asynchronous init polarity)

-- | A clock, and an enable that is high while it is stable.
clockWizard
  :: forall domIn domOut periodIn periodOut edge init polarity name
   . (Asynchronously domIn periodIn edge init polarity, Asynchronously domOut periodOut edge init polarity)
  => SSymbol name -> Clock domIn -> Reset domIn -> (Clock domOut, Enable domOut)
clockWizard name clk rst = fmap toEnable $
  if primIsSimulation then clocks clk rst else clockWizard# (ssymbolToString name) clk (resetWire rst)

-- | Takes the negative and then the positive input.
clockWizardDifferential
  :: forall domIn domOut periodIn periodOut edge init polarity name
   . (Asynchronously domIn periodIn edge init polarity, Asynchronously domOut periodOut edge init polarity)
  => SSymbol name -> Clock domIn -> Clock domIn -> Reset domIn -> (Clock domOut, Enable domOut)
clockWizardDifferential name negative positive rst = fmap toEnable $
  if primIsSimulation then clocks positive rst else differential# (ssymbolToString name) negative positive
    (resetWire rst)
#endif

clockWizard# :: String -> Clock domIn -> Signal domIn Bit -> t
clockWizard# _ _ _ = vendorOnly
{-# NOINLINE clockWizard# #-}
{-# ANN clockWizard# (inVerilog singleEnded) #-}
{-# ANN clockWizard# (inVhdl singleEnded) #-}

differential# :: String -> Clock domIn -> Clock domIn -> Signal domIn Bit -> t
differential# _ _ _ _ = vendorOnly
{-# NOINLINE differential# #-}
{-# ANN differential# (inVerilog differential) #-}
{-# ANN differential# (inVhdl differential) #-}

singleEnded, differential :: Cell
outputs :: [Port]
#if MIN_VERSION_clash_prelude(1,8,0)
singleEnded = wizard "clockWizard#" [Input "clk_in1" 1, Input "reset" 2]
differential = wizard "differential#" [Input "clk_in1_n" 1, Input "clk_in1_p" 2, Input "reset" 3]
outputs = clockOutputs ["clk_out" ++ show n | n <- [1 .. 7 :: Int]] ++ [Output "locked" "0"]
#else
singleEnded = wizard "clockWizard#" [Input "CLK_IN1" 1, Input "RESET" 2]
differential = wizard "differential#" [Input "CLK_IN1_D_clk_n" 1, Input "CLK_IN1_D_clk_p" 2, Input "RESET" 3]
outputs = [Output "CLK_OUT1" "1", Output "LOCKED" "0"]
#endif

wizard :: String -> [Port] -> Cell
wizard name inputs = Cell ("Clash.Xilinx.ClockGen." ++ name) "~NAME[0]" [] (inputs ++ outputs)
