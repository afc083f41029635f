-- | ROMs whose contents are a 'MemBlob', with explicit clocks.
module Clash.Explicit.ROM.Blob
  ( romBlob, romBlobPow2, romBlob#
  , MemBlob, unpackMemBlob, createMemBlob, memBlobTH
  ) where

import Clash.Explicit.BlockRam.Internal
import Clash.Explicit.ROM
import Clash.Explicit.Signal
import Clash.Splices.Blob
import GHC.TypeLits
import GHC.Types (BitVector, Unsigned)
import Prelude

romBlob#
  :: forall dom m n. KnownDomain dom
  => Clock dom -> Enable dom -> MemBlob n m -> Signal dom Int -> Signal dom (BitVector m)
romBlob# = romBlob

romBlob
  :: forall dom addr m n. (KnownDomain dom, Enum addr)
  => Clock dom -> Enable dom -> MemBlob n m -> Signal dom addr -> Signal dom (BitVector m)
romBlob clk en (MemBlob contents) = rom clk en contents

romBlobPow2
  :: forall dom m n. (KnownDomain dom, KnownNat n)
  => Clock dom -> Enable dom -> MemBlob (2 ^ n) m -> Signal dom (Unsigned n) -> Signal dom (BitVector m)
romBlobPow2 = romBlob
