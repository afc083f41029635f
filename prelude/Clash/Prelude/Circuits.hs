-- | Small circuits that the preludes with hidden clocks export.
module Clash.Prelude.Circuits where

import Clash.Class.AutoReg (AutoReg)
import qualified Clash.Class.AutoReg as Explicit
import qualified Clash.Explicit.Circuits as Explicit
import Clash.Promoted.Nat (SNat)
import Clash.Signal
import Clash.Sized.Vector (Vec)
import Clash.XException (NFDataX)
import Data.Default.Class (Default)
import GHC.TypeLits hiding (SNat)
import Prelude

infixr 3 `registerB`

registerB :: forall dom a. (HiddenClockResetEnable dom, NFDataX a, Bundle a) => a -> Unbundled dom a -> Unbundled dom a
registerB = Explicit.registerB @dom hasClock hasReset hasEnable

autoReg :: (HiddenClockResetEnable dom, AutoReg a) => a -> Signal dom a -> Signal dom a
autoReg = Explicit.autoReg hasClock hasReset hasEnable

isRising, isFalling :: (HiddenClockResetEnable dom, NFDataX a, Bounded a, Eq a) => a -> Signal dom a -> Signal dom Bool
isRising = Explicit.isRising hasClock hasReset hasEnable
isFalling = Explicit.isFalling hasClock hasReset hasEnable

riseEvery :: HiddenClockResetEnable dom => SNat n -> Signal dom Bool
riseEvery = Explicit.riseEvery hasClock hasReset hasEnable

oscillate :: HiddenClockResetEnable dom => Bool -> SNat n -> Signal dom Bool
oscillate = Explicit.oscillate hasClock hasReset hasEnable

window, windowD
  :: forall dom n a. (HiddenClockResetEnable dom, KnownNat n, Default a, NFDataX a)
  => Signal dom a -> Vec (n + 1) (Signal dom a)
window = Explicit.window @n hasClock hasReset hasEnable
windowD = Explicit.windowD @n hasClock hasReset hasEnable
