-- | Double data rate registers of any width from a vendor's cells of one bit.
module Clash.Vendor.DDR (receiving, sending, inputCells, outputCells, risingOnly) where

import Clash.Class.BitPack (BitPack (..), lsb, msb)
import Clash.Explicit.Signal
import Clash.HaskellPrelude
import Clash.Signal.Internal.Settings (onRisingEdge)
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Sized.Vector (Vec, bv2v, map, v2bv, zipWith)
import Data.Bifunctor (bimap)
import GHC.Prim (primCompileError)
import GHC.TypeLits

type Packed a = BitVector (BitSize a)

-- | Registers for bits, as registers for what packs into them.
receiving
  :: BitPack a => (Signal fast (Packed a) -> Signal slow (Packed a, Packed a)) -> Signal fast a -> Signal slow (a, a)
receiving circuit = fmap (bimap unpack unpack) . circuit . fmap pack

sending
  :: BitPack a => (Signal slow (Packed a, Packed a) -> Signal fast (Packed a)) -> Signal slow (a, a) -> Signal fast a
sending circuit = fmap unpack . circuit . fmap (bimap pack pack)

wires :: KnownNat m => Signal dom (BitVector m) -> Vec m (Signal dom Bit)
wires bus = unbundle (fmap bv2v bus)

-- | The cell gives the earlier bit on top.
inputCells
  :: KnownNat m
  => (Signal fast Bit -> Signal slow (BitVector 2)) -> Signal fast (BitVector m)
  -> Signal slow (BitVector m, BitVector m)
inputCells cell input = fmap (\pairs -> (v2bv (map msb pairs), v2bv (map lsb pairs))) (bundle (map cell (wires input)))

outputCells
  :: KnownNat m
  => (Signal slow Bit -> Signal slow Bit -> Signal fast (BitVector 1))
  -> Signal slow (BitVector m, BitVector m) -> Signal fast (BitVector m)
outputCells cell pairs = fmap (v2bv . map lsb) (bundle (zipWith cell (wires (fmap fst pairs)) (wires (fmap snd pairs))))

risingOnly :: forall dom. KnownDomain dom => Clock dom -> Clock dom
risingOnly clk
  | onRisingEdge @dom = clk
  | otherwise = primCompileError "a vendor's DDR cell needs a domain whose active edge is the rising one"
