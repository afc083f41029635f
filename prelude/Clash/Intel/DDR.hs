{-# LANGUAGE CPP #-}

-- | Double data rate registers on Intel's ALTDDIO cells. They reset to zero, and take the name of the device family.
module Clash.Intel.DDR (altddioIn, altddioOut) where

import Clash.Class.BitPack (BitPack)
import Clash.Explicit.DDR
import Clash.Promoted.Symbol
import Clash.Signal.Internal
import Clash.Signal.Internal.Settings (resetsAsynchronously)
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Vendor.Cell
import Clash.Vendor.DDR
import GHC.Prim (primIsSimulation)
import GHC.TypeLits hiding (SSymbol)
import Prelude

#include "../Explicit/DDR/domains.h"

altddioIn
  :: forall VENDOR_VARIABLES deviceFamily. (DOUBLE_RATE, KNOWN_WORD)
  => SSymbol deviceFamily -> Clock slow -> Reset slow -> Enable slow
  -> Signal fast WORD -> Signal slow (WORD, WORD)
altddioIn device clk rst en = receiving $
  if primIsSimulation then ddrIn clk rst en (0, 0, 0) else inputCells (controlled altddioIn# device clk rst en)

altddioOut
  :: forall VENDOR_VARIABLES deviceFamily. (DOUBLE_RATE, KNOWN_WORD)
  => SSymbol deviceFamily -> Clock slow -> Reset slow -> Enable slow
  -> Signal slow (WORD, WORD) -> Signal fast WORD
altddioOut device clk rst en = sending $
  if primIsSimulation then ddrOut clk rst en 0 else outputCells (controlled altddioOut# device clk rst en)

-- | The family, the clock, the asynchronous and the synchronous reset, and the enable.
type Controlled dom r = String -> Clock dom -> Signal dom Bit -> Signal dom Bit -> Signal dom Bit -> r

controlled
  :: forall dom name r. KnownDomain dom => Controlled dom r -> SSymbol name -> Clock dom -> Reset dom -> Enable dom -> r
controlled box device clk rst en
  | resetsAsynchronously @dom = box (ssymbolToString device) (risingOnly clk) (resetWire rst) 0 (enableWire en)
  | otherwise = box (ssymbolToString device) (risingOnly clk) 0 (resetWire rst) (enableWire en)

altddioIn# :: Controlled slow (Signal fast Bit -> Signal slow (BitVector 2))
altddioIn# _ _ _ _ _ _ = vendorOnly
{-# NOINLINE altddioIn# #-}
{-# ANN altddioIn# (inVerilog inCell) #-}
{-# ANN altddioIn# (inVhdl inCell) #-}

altddioOut# :: Controlled slow (Signal slow Bit -> Signal slow Bit -> Signal fast (BitVector 1))
altddioOut# _ _ _ _ _ _ _ = vendorOnly
{-# NOINLINE altddioOut# #-}
{-# ANN altddioOut# (inVerilog outCell) #-}
{-# ANN altddioOut# (inVhdl outCell) #-}

inCell, outCell :: Cell
inCell = cell "altddioIn#" "altddio_in" "inclock" [Input "datain" 5, Output "dataout_l" "1", Output "dataout_h" "0"]
outCell = cell "altddioOut#" "altddio_out" "outclock" [Input "datain_h" 5, Input "datain_l" 6, Output "dataout" "0"]

cell :: String -> String -> String -> [Port] -> Cell
cell function name clock dataPorts = Cell
  { blackBox = "Clash.Intel.DDR." ++ function
  , cellName = name
  , settings = [("intended_device_family", TextArgument 0), ("power_up_high", Quoted "OFF"), ("width", Whole 1)]
  , ports = [Input clock 1, Input "aclr" 2, Input "sclr" 3, Input (clock ++ "en") 4, Tied "aset" '0', Tied "sset" '0']
      ++ map Bus dataPorts
  }
