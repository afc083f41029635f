{-# LANGUAGE CPP #-}

-- | State machines whose output depends on the state and the input.
module Clash.Prelude.Mealy where

import qualified Clash.Explicit.Mealy as Explicit
import Clash.Signal
import Clash.XException (NFDataX)
#if MIN_VERSION_clash_prelude(1,8,0)
import Control.Monad.Trans.State.Strict (State)
#endif

mealy :: (HiddenClockResetEnable dom, NFDataX s) => (s -> i -> (s, o)) -> s -> Signal dom i -> Signal dom o
mealy = Explicit.mealy hasClock hasReset hasEnable

mealyB, (<^>)
  :: forall dom s i o. (HiddenClockResetEnable dom, NFDataX s, Bundle i, Bundle o)
  => (s -> i -> (s, o)) -> s -> Unbundled dom i -> Unbundled dom o
mealyB = Explicit.mealyB @dom hasClock hasReset hasEnable
(<^>) = mealyB @dom

#if MIN_VERSION_clash_prelude(1,8,0)
mealyS :: (HiddenClockResetEnable dom, NFDataX s) => (i -> State s o) -> s -> Signal dom i -> Signal dom o
mealyS = Explicit.mealyS hasClock hasReset hasEnable

mealySB
  :: forall dom s i o. (HiddenClockResetEnable dom, NFDataX s, Bundle i, Bundle o)
  => (i -> State s o) -> s -> Unbundled dom i -> Unbundled dom o
mealySB = Explicit.mealySB @dom hasClock hasReset hasEnable
#endif
