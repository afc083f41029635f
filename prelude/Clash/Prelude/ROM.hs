-- | ROMs, combinational and clocked.
module Clash.Prelude.ROM (asyncRom, asyncRomPow2, asyncRom#, rom, romPow2) where

import qualified Clash.Explicit.ROM as Explicit
import Clash.HaskellPrelude
import Clash.Signal
import Clash.Sized.Unsigned (Unsigned)
import Clash.Sized.Vector (Vec, (!!))
import Clash.XException (NFDataX)
import GHC.TypeLits

asyncRom :: forall n addr a. (KnownNat n, Enum addr) => Vec n a -> addr -> a
asyncRom = (!!)

asyncRomPow2 :: KnownNat n => Vec (2 ^ n) a -> Unsigned n -> a
asyncRomPow2 = (!!)

asyncRom# :: KnownNat n => Vec n a -> Int -> a
asyncRom# = (!!)

rom
  :: forall dom n m a. (NFDataX a, KnownNat n, KnownNat m, HiddenClock dom, HiddenEnable dom)
  => Vec n a -> Signal dom (Unsigned m) -> Signal dom a
rom = Explicit.rom hasClock hasEnable

romPow2
  :: forall dom n a. (KnownNat n, NFDataX a, HiddenClock dom, HiddenEnable dom)
  => Vec (2 ^ n) a -> Signal dom (Unsigned n) -> Signal dom a
romPow2 = rom
