-- | ROMs whose contents come from a file, with explicit clocks.
module Clash.Explicit.ROM.File (romFile, romFilePow2, romFile#, memFile) where

import Clash.Explicit.BlockRam.Internal
import Clash.Explicit.ROM
import Clash.Explicit.Signal
import Clash.Promoted.Nat
import GHC.TypeLits hiding (SNat)
import GHC.Types (BitVector, Unsigned)
import Prelude

romFile#
  :: forall m dom n. (KnownNat m, KnownDomain dom)
  => Clock dom -> Enable dom -> SNat n -> FilePath -> Signal dom Int -> Signal dom (BitVector m)
romFile# = romFile

romFile
  :: forall m addr dom n. (KnownNat m, Enum addr, KnownDomain dom)
  => Clock dom -> Enable dom -> SNat n -> FilePath -> Signal dom addr -> Signal dom (BitVector m)
romFile clk en size@SNat path = rom clk en (fileContents size path)

romFilePow2
  :: forall dom n m. (KnownNat m, KnownNat n, KnownDomain dom)
  => Clock dom -> Enable dom -> FilePath -> Signal dom (Unsigned n) -> Signal dom (BitVector m)
romFilePow2 clk en = romFile clk en (pow2SNat (SNat @n))
