-- | Block RAMs whose contents are a 'MemBlob', with explicit clocks.
module Clash.Explicit.BlockRam.Blob
  ( blockRamBlob, blockRamBlobPow2, blockRamBlob#
  , MemBlob, unpackMemBlob, createMemBlob, memBlobTH
  ) where

import Clash.Explicit.BlockRam
import Clash.Explicit.BlockRam.Internal
import Clash.Explicit.Signal
import Clash.Splices.Blob
import GHC.TypeLits
import GHC.Types (BitVector, Unsigned)
import Prelude

blockRamBlob#
  :: forall dom m n. KnownDomain dom
  => Clock dom -> Enable dom -> MemBlob n m
  -> Signal dom Int -> Signal dom Bool -> Signal dom Int -> Signal dom (BitVector m) -> Signal dom (BitVector m)
blockRamBlob# clk en (MemBlob contents) = blockRam# clk en contents

blockRamBlob
  :: forall dom addr m n. (KnownDomain dom, Enum addr)
  => Clock dom -> Enable dom -> MemBlob n m
  -> Signal dom addr -> Signal dom (Maybe (addr, BitVector m)) -> Signal dom (BitVector m)
blockRamBlob clk en blob = withPorts (blockRamBlob# clk en blob)

blockRamBlobPow2
  :: forall dom m n. (KnownDomain dom, KnownNat n)
  => Clock dom -> Enable dom -> MemBlob (2 ^ n) m
  -> Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, BitVector m)) -> Signal dom (BitVector m)
blockRamBlobPow2 = blockRamBlob
