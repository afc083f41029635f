-- | Block RAMs whose contents come from a file, with explicit clocks.
module Clash.Explicit.BlockRam.File (blockRamFile, blockRamFilePow2, blockRamFile#, memFile, initMem) where

import Clash.Explicit.BlockRam
import Clash.Explicit.BlockRam.Internal
import Clash.Explicit.Signal
import Clash.Promoted.Nat
import GHC.TypeLits hiding (SNat)
import GHC.Types (BitVector, Unsigned)
import Prelude

blockRamFile#
  :: forall m dom n. (KnownDomain dom, KnownNat m)
  => Clock dom -> Enable dom -> SNat n -> FilePath
  -> Signal dom Int -> Signal dom Bool -> Signal dom Int -> Signal dom (BitVector m) -> Signal dom (BitVector m)
blockRamFile# clk en size path = blockRam# clk en (fileContents size path)

blockRamFile
  :: forall dom m addr n. (KnownDomain dom, KnownNat m, Enum addr)
  => Clock dom -> Enable dom -> SNat n -> FilePath
  -> Signal dom addr -> Signal dom (Maybe (addr, BitVector m)) -> Signal dom (BitVector m)
blockRamFile clk en size path = blockRam clk en (fileContents size path)

blockRamFilePow2
  :: forall dom n m. (KnownDomain dom, KnownNat m, KnownNat n)
  => Clock dom -> Enable dom -> FilePath
  -> Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, BitVector m)) -> Signal dom (BitVector m)
blockRamFilePow2 clk en = blockRamFile clk en (pow2SNat (SNat @n))
