-- | Block RAMs whose contents are a 'MemBlob'.
module Clash.Prelude.BlockRam.Blob
  ( blockRamBlob, blockRamBlobPow2
  , MemBlob, unpackMemBlob, createMemBlob, memBlobTH
  ) where

import Clash.Explicit.BlockRam.Blob (MemBlob, unpackMemBlob)
import qualified Clash.Explicit.BlockRam.Blob as Explicit
import Clash.Signal
import Clash.Splices.Blob
import GHC.TypeLits
import GHC.Types (BitVector, Unsigned)
import Prelude

blockRamBlob
  :: forall dom addr m n. (HiddenClock dom, HiddenEnable dom, Enum addr)
  => MemBlob n m -> Signal dom addr -> Signal dom (Maybe (addr, BitVector m)) -> Signal dom (BitVector m)
blockRamBlob = Explicit.blockRamBlob hasClock hasEnable

blockRamBlobPow2
  :: forall dom m n. (HiddenClock dom, HiddenEnable dom, KnownNat n)
  => MemBlob (2 ^ n) m
  -> Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, BitVector m)) -> Signal dom (BitVector m)
blockRamBlobPow2 = blockRamBlob
