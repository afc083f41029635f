-- | Xilinx's clocking wizard. The name is that of a module which you generate with the vendor's tools.
module Clash.Xilinx.ClockGen (clockWizard, clockWizardDifferential) where

import Clash.Clocks (Clocks (..))
import Clash.Promoted.Symbol
import Clash.Signal.Internal
import Clash.Sized.BitVector (Bit)
import Clash.Vendor.Cell
import GHC.Prim (primIsSimulation)
import Prelude

type Asynchronously dom period edge init polarity =
  KnownConfiguration dom ('DomainConfiguration dom period edge 'Asynchronous init polarity)

-- | A clock, and an enable that is high while it is stable.
clockWizard
  :: forall domIn domOut periodIn periodOut edge init polarity name
   . (Asynchronously domIn periodIn edge init polarity, Asynchronously domOut periodOut edge init polarity)
  => SSymbol name -> Clock domIn -> Reset domIn -> (Clock domOut, Enable domOut)
clockWizard name clk rst = fmap toEnable $
  if primIsSimulation then clocks clk rst else clockWizard# (ssymbolToString name) clk (resetWire rst)

clockWizard# :: String -> Clock domIn -> Signal domIn Bit -> (Clock domOut, Signal domOut Bool)
clockWizard# _ _ _ = vendorOnly
{-# NOINLINE clockWizard# #-}
{-# ANN clockWizard# (inVerilog singleEnded) #-}
{-# ANN clockWizard# (inVhdl singleEnded) #-}

-- | Takes the negative and then the positive input.
clockWizardDifferential
  :: forall domIn domOut periodIn periodOut edge init polarity name
   . (Asynchronously domIn periodIn edge init polarity, Asynchronously domOut periodOut edge init polarity)
  => SSymbol name -> Clock domIn -> Clock domIn -> Reset domIn -> (Clock domOut, Enable domOut)
clockWizardDifferential name negative positive rst = fmap toEnable $
  if primIsSimulation then clocks positive rst else differential# (ssymbolToString name) negative positive (resetWire rst)

differential# :: String -> Clock domIn -> Clock domIn -> Signal domIn Bit -> (Clock domOut, Signal domOut Bool)
differential# _ _ _ _ = vendorOnly
{-# NOINLINE differential# #-}
{-# ANN differential# (inVerilog differential) #-}
{-# ANN differential# (inVhdl differential) #-}

singleEnded, differential :: Cell
singleEnded = wizard "clockWizard#" [Input "CLK_IN1" 1, Input "RESET" 2]
differential = wizard "differential#" [Input "CLK_IN1_D_clk_n" 1, Input "CLK_IN1_D_clk_p" 2, Input "RESET" 3]

wizard :: String -> [Port] -> Cell
wizard name inputs =
  Cell ("Clash.Xilinx.ClockGen." ++ name) "~NAME[0]" [] (inputs ++ [Output "CLK_OUT1" "1", Output "LOCKED" "0"])
