-- | State machines whose output depends on the state alone, with explicit clocks.
module Clash.Explicit.Moore (moore, mooreB, medvedev, medvedevB) where

import Clash.Explicit.Signal
import Clash.XException (NFDataX)
import Prelude

moore
  :: forall dom s i o. (KnownDomain dom, NFDataX s)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> s) -> (s -> o) -> s -> Signal dom i -> Signal dom o
moore clk rst en transition output initial input = fmap output (medvedev clk rst en transition initial input)

mooreB
  :: forall dom s i o. (KnownDomain dom, NFDataX s, Bundle i, Bundle o)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> s) -> (s -> o) -> s -> Unbundled dom i -> Unbundled dom o
mooreB clk rst en transition output initial input = unbundle (moore clk rst en transition output initial (bundle input))

-- | The output is the state.
medvedev
  :: forall dom s i. (KnownDomain dom, NFDataX s)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> s) -> s -> Signal dom i -> Signal dom s
medvedev clk rst en transition initial input = state
  where state = register clk rst en initial (transition <$> state <*> input)

medvedevB
  :: forall dom s i. (KnownDomain dom, NFDataX s, Bundle i, Bundle s)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> s) -> s -> Unbundled dom i -> Unbundled dom s
medvedevB clk rst en transition = mooreB clk rst en transition id
