-- | ROMs whose read takes one cycle, with explicit clocks.
module Clash.Explicit.ROM (rom, romPow2, rom#) where

import Clash.Explicit.BlockRam (blockRam#)
import Clash.Explicit.Signal
import Clash.Sized.Unsigned (Unsigned)
import Clash.Sized.Vector (Vec)
import Clash.XException (NFDataX, errorX)
import GHC.TypeLits
import Prelude

rom#
  :: forall dom n a. (KnownDomain dom, KnownNat n, NFDataX a)
  => Clock dom -> Enable dom -> Vec n a -> Signal dom Int -> Signal dom a
rom# clk en contents address = blockRam# clk en contents address (pure False) 0 (pure (errorX "a ROM is not written"))

rom
  :: forall dom n a addr. (KnownDomain dom, KnownNat n, NFDataX a, Enum addr)
  => Clock dom -> Enable dom -> Vec n a -> Signal dom addr -> Signal dom a
rom clk en contents address = rom# clk en contents (fmap fromEnum address)

romPow2
  :: forall dom n a. (KnownDomain dom, KnownNat n, NFDataX a)
  => Clock dom -> Enable dom -> Vec (2 ^ n) a -> Signal dom (Unsigned n) -> Signal dom a
romPow2 = rom
