-- | State machines whose output depends on the state and the input.
module Clash.Prelude.Mealy (mealy, mealyB, (<^>)) where

import qualified Clash.Explicit.Mealy as Explicit
import Clash.Signal
import Clash.XException (NFDataX)

mealy :: (HiddenClockResetEnable dom, NFDataX s) => (s -> i -> (s, o)) -> s -> Signal dom i -> Signal dom o
mealy = Explicit.mealy hasClock hasReset hasEnable

mealyB, (<^>)
  :: forall dom s i o. (HiddenClockResetEnable dom, NFDataX s, Bundle i, Bundle o)
  => (s -> i -> (s, o)) -> s -> Unbundled dom i -> Unbundled dom o
mealyB = Explicit.mealyB @dom hasClock hasReset hasEnable
(<^>) = mealyB @dom
