{-# LANGUAGE CPP #-}

-- | State machines whose output depends on the state and the input, with explicit clocks.
module Clash.Explicit.Mealy where

import Clash.Explicit.Signal
import Clash.XException (NFDataX)
#if MIN_VERSION_clash_prelude(1,8,0)
import Control.Monad.Trans.State.Strict (State, runState)
import Data.Tuple (swap)
#endif
import Prelude

mealy
  :: forall dom s i o. (KnownDomain dom, NFDataX s)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> (s, o)) -> s -> Signal dom i -> Signal dom o
mealy clk rst en transition initial input = fmap snd step
  where
    step = transition <$> state <*> input
    state = register clk rst en initial (fmap fst step)

mealyB
  :: forall dom s i o. (KnownDomain dom, NFDataX s, Bundle i, Bundle o)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> (s, o)) -> s -> Unbundled dom i -> Unbundled dom o
mealyB clk rst en transition initial input = unbundle (mealy clk rst en transition initial (bundle input))

#if MIN_VERSION_clash_prelude(1,8,0)
mealyS
  :: forall dom s i o. (KnownDomain dom, NFDataX s)
  => Clock dom -> Reset dom -> Enable dom -> (i -> State s o) -> s -> Signal dom i -> Signal dom o
mealyS clk rst en action = mealy clk rst en (\state input -> swap (runState (action input) state))

mealySB
  :: forall dom s i o. (KnownDomain dom, NFDataX s, Bundle i, Bundle o)
  => Clock dom -> Reset dom -> Enable dom -> (i -> State s o) -> s -> Unbundled dom i -> Unbundled dom o
mealySB clk rst en action initial input = unbundle (mealyS clk rst en action initial (bundle input))
#endif
