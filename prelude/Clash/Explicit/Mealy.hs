-- | State machines whose output depends on the state and the input, with explicit clocks.
module Clash.Explicit.Mealy (mealy, mealyB) where

import Clash.Explicit.Signal
import Clash.XException (NFDataX)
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
