{-# LANGUAGE CPP #-}

-- | Double data rate registers on Xilinx's IDDR and ODDR cells. They reset to zero.
module Clash.Xilinx.DDR (iddr, oddr) where

import Clash.Class.BitPack (BitPack)
import Clash.Explicit.DDR
import Clash.Signal.Internal
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Vendor.Cell
import Clash.Vendor.DDR
import GHC.Prim (primIsSimulation)
import GHC.TypeLits
import Prelude

#include "../Explicit/DDR/domains.h"

iddr
  :: forall VENDOR_VARIABLES. (DOUBLE_RATE, KNOWN_WORD)
  => Clock slow -> Reset slow -> Enable slow -> Signal fast WORD -> Signal slow (WORD, WORD)
iddr clk rst en = receiving $
  if primIsSimulation then ddrIn clk rst en (0, 0, 0) else inputCells (iddr# (risingOnly clk) (resetWire rst) (enableWire en))

oddr
  :: forall VENDOR_VARIABLES. (DOUBLE_RATE, KNOWN_WORD)
  => Clock slow -> Reset slow -> Enable slow -> Signal slow (WORD, WORD) -> Signal fast WORD
oddr clk rst en = sending $
  if primIsSimulation then ddrOut clk rst en 0 else outputCells (oddr# (risingOnly clk) (resetWire rst) (enableWire en))

iddr# :: Clock slow -> Signal slow Bit -> Signal slow Bit -> Signal fast Bit -> Signal slow (BitVector 2)
iddr# _ _ _ _ = vendorOnly
{-# NOINLINE iddr# #-}
{-# ANN iddr# (inVerilog iddrCell) #-}
{-# ANN iddr# (inVhdl iddrCell) #-}

oddr#
  :: Clock slow -> Signal slow Bit -> Signal slow Bit -> Signal slow Bit -> Signal slow Bit -> Signal fast (BitVector 1)
oddr# _ _ _ _ _ = vendorOnly
{-# NOINLINE oddr# #-}
{-# ANN oddr# (inVerilog oddrCell) #-}
{-# ANN oddr# (inVhdl oddrCell) #-}

iddrCell, oddrCell :: Cell
iddrCell = cell "iddr#" "IDDR" ["INIT_Q1", "INIT_Q2"] [Input "D" 3, Output "Q1" "0", Output "Q2" "1"]
oddrCell = cell "oddr#" "ODDR" ["INIT"] [Input "D1" 3, Input "D2" 4, Output "Q" "0"]

cell :: String -> String -> [String] -> [Port] -> Cell
cell function name initials dataPorts = Cell
  { blackBox = "Clash.Xilinx.DDR." ++ function
  , cellName = name
  , settings = [("DDR_CLK_EDGE", Quoted "SAME_EDGE"), ("SRTYPE", Quoted "~IF ~ISSYNC[0] ~THENSYNC~ELSEASYNC~FI")]
      ++ [(initial, ZeroBit) | initial <- initials]
  , ports = [Input "C" 0, Input "R" 1, Input "CE" 2, Tied "S" '0'] ++ dataPorts
  }
