-- | ROMs whose contents are a 'MemBlob'.
module Clash.Prelude.ROM.Blob
  ( asyncRomBlob, asyncRomBlobPow2, asyncRomBlob#, romBlob, romBlobPow2
  , MemBlob, unpackMemBlob, createMemBlob, memBlobTH
  ) where

import Clash.Explicit.BlockRam.Internal (MemBlob (..), unpackMemBlob)
import qualified Clash.Explicit.ROM.Blob as Explicit
import Clash.Prelude.ROM (asyncRom)
import Clash.Signal
import Clash.Splices.Blob
import GHC.TypeLits
import GHC.Types (BitVector, Unsigned)
import Prelude

asyncRomBlob :: forall addr n m. Enum addr => MemBlob n m -> addr -> BitVector m
asyncRomBlob (MemBlob contents) = asyncRom contents

asyncRomBlobPow2 :: KnownNat n => MemBlob (2 ^ n) m -> Unsigned n -> BitVector m
asyncRomBlobPow2 = asyncRomBlob

asyncRomBlob# :: forall m n. MemBlob n m -> Int -> BitVector m
asyncRomBlob# = asyncRomBlob

romBlob
  :: forall dom addr m n. (HiddenClock dom, HiddenEnable dom, Enum addr)
  => MemBlob n m -> Signal dom addr -> Signal dom (BitVector m)
romBlob = Explicit.romBlob hasClock hasEnable

romBlobPow2
  :: forall dom m n. (HiddenClock dom, HiddenEnable dom, KnownNat n)
  => MemBlob (2 ^ n) m -> Signal dom (Unsigned n) -> Signal dom (BitVector m)
romBlobPow2 = romBlob
