-- | RAMs with a combinational read port. Their contents start undefined.
module Clash.Prelude.RAM (asyncRam, asyncRamPow2) where

import qualified Clash.Explicit.RAM as Explicit
import Clash.Promoted.Nat (SNat)
import Clash.Signal
import Clash.XException (NFDataX)
import GHC.TypeLits hiding (SNat)
import GHC.Types (Unsigned)
import Prelude

asyncRam
  :: forall addr dom a n. (Enum addr, HiddenClock dom, HiddenEnable dom, NFDataX a)
  => SNat n -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
asyncRam = Explicit.asyncRam hasClock hasClock hasEnable

asyncRamPow2
  :: forall n dom a. (KnownNat n, HiddenClock dom, HiddenEnable dom, NFDataX a)
  => Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, a)) -> Signal dom a
asyncRamPow2 = Explicit.asyncRamPow2 hasClock hasClock hasEnable
