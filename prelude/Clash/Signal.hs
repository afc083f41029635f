{-# LANGUAGE AllowAmbiguousTypes, CPP, ImplicitParams, RankNTypes #-}

-- | Signals and registers whose clock, reset and enable are implicit parameters.
module Clash.Signal (module Clash.Signal.Common, module Clash.Signal, sameDomain) where

import qualified Clash.Explicit.Reset as Explicit
import qualified Clash.Explicit.Signal as Explicit
import Clash.Hidden (Hidden)
import Clash.Promoted.Nat
import Clash.Signal.Common
import Clash.Signal.Internal (sameDomain)
import Clash.XException (NFDataX, ShowX)
import Control.Arrow.Transformer.Automaton.Type (Automaton (..))
import GHC.TypeLits hiding (SNat)
import Prelude
import Test.QuickCheck.Property (Property)

infixr 3 `register`, `regMaybe`

type HiddenClockName (dom :: Domain) = "clock"
type HiddenResetName (dom :: Domain) = "reset"
type HiddenEnableName (dom :: Domain) = "enable"

type HiddenClock dom = (Hidden "clock" (Clock dom), KnownDomain dom)
type HiddenReset dom = (Hidden "reset" (Reset dom), KnownDomain dom)
type HiddenEnable dom = (Hidden "enable" (Enable dom), KnownDomain dom)
type HiddenClockResetEnable dom = (HiddenClock dom, HiddenReset dom, HiddenEnable dom)
type SystemClockResetEnable =
  (Hidden "clock" (Clock System), Hidden "reset" (Reset System), Hidden "enable" (Enable System))

-- * Hiding and exposing

hasClock :: forall dom. HiddenClock dom => Clock dom
hasClock = ?clock

hasReset :: forall dom. HiddenReset dom => Reset dom
hasReset = ?reset

hasEnable :: forall dom. HiddenEnable dom => Enable dom
hasEnable = ?enable

hideClock :: forall dom r. HiddenClock dom => (Clock dom -> r) -> r
hideClock circuit = circuit ?clock

hideReset :: forall dom r. HiddenReset dom => (Reset dom -> r) -> r
hideReset circuit = circuit ?reset

hideEnable :: forall dom r. HiddenEnable dom => (Enable dom -> r) -> r
hideEnable circuit = circuit ?enable

hideClockResetEnable
  :: forall dom r. HiddenClockResetEnable dom => (KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> r) -> r
hideClockResetEnable circuit = circuit ?clock ?reset ?enable

withClock :: forall dom r. KnownDomain dom => Clock dom -> (HiddenClock dom => r) -> r
withClock clk circuit = let ?clock = clk in circuit

withReset :: forall dom r. KnownDomain dom => Reset dom -> (HiddenReset dom => r) -> r
withReset rst circuit = let ?reset = rst in circuit

withEnable :: forall dom r. KnownDomain dom => Enable dom -> (HiddenEnable dom => r) -> r
withEnable en circuit = let ?enable = en in circuit

withClockResetEnable
  :: forall dom r. KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> (HiddenClockResetEnable dom => r) -> r
withClockResetEnable clk rst en circuit = let { ?clock = clk; ?reset = rst; ?enable = en } in circuit

exposeClock :: forall dom r. (HiddenClock dom => r) -> (KnownDomain dom => Clock dom -> r)
exposeClock circuit = \clk -> withClock @dom @r clk circuit

exposeReset :: forall dom r. (HiddenReset dom => r) -> (KnownDomain dom => Reset dom -> r)
exposeReset circuit = \rst -> withReset @dom @r rst circuit

exposeEnable :: forall dom r. (HiddenEnable dom => r) -> (KnownDomain dom => Enable dom -> r)
exposeEnable circuit = \en -> withEnable @dom @r en circuit

exposeClockResetEnable
  :: forall dom r. (HiddenClockResetEnable dom => r) -> (KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> r)
exposeClockResetEnable circuit = \clk rst en -> withClockResetEnable @dom @r clk rst en circuit

-- | Within the circuit, the enable is high only while the condition holds too.
andEnable :: forall dom r. HiddenEnable dom => Signal dom Bool -> (HiddenEnable dom => r) -> r
andEnable condition circuit = withEnable @dom @r (Explicit.andEnable hasEnable condition) circuit

-- * Registers

register :: forall dom a. (HiddenClockResetEnable dom, NFDataX a) => a -> Signal dom a -> Signal dom a
register = Explicit.register ?clock ?reset ?enable

regEn :: forall dom a. (HiddenClockResetEnable dom, NFDataX a) => a -> Signal dom Bool -> Signal dom a -> Signal dom a
regEn = Explicit.regEn ?clock ?reset ?enable

#if MIN_VERSION_clash_prelude(1,10,0)
regEnN
  :: forall dom a n. (HiddenClockResetEnable dom, NFDataX a)
  => SNat n -> a -> Signal dom Bool -> Signal dom a -> Signal dom a
regEnN = Explicit.regEnN ?clock ?reset ?enable
#endif

regMaybe :: forall dom a. (HiddenClockResetEnable dom, NFDataX a) => a -> Signal dom (Maybe a) -> Signal dom a
regMaybe = Explicit.regMaybe ?clock ?reset ?enable

delay :: forall dom a. (NFDataX a, HiddenClock dom, HiddenEnable dom) => a -> Signal dom a -> Signal dom a
delay = Explicit.delay ?clock ?enable

delayEn
  :: forall dom a. (NFDataX a, HiddenClock dom, HiddenEnable dom)
  => a -> Signal dom Bool -> Signal dom a -> Signal dom a
delayEn = Explicit.delayEn ?clock ?enable

delayMaybe :: forall dom a. (NFDataX a, HiddenClock dom, HiddenEnable dom) => a -> Signal dom (Maybe a) -> Signal dom a
delayMaybe = Explicit.delayMaybe ?clock ?enable

dflipflop :: forall dom a. (HiddenClock dom, NFDataX a) => Signal dom a -> Signal dom a
dflipflop = Explicit.dflipflop ?clock

holdReset :: forall dom m. HiddenClockResetEnable dom => SNat m -> Reset dom
holdReset cycles = Explicit.holdReset ?clock ?enable cycles ?reset

-- * Simulation
-- The reset is asserted in the first cycle. Sampling shows that cycle, and simulating leaves it out.

fromListWithReset :: forall dom a. (HiddenReset dom, NFDataX a) => a -> [a] -> Signal dom a
fromListWithReset = Explicit.fromListWithReset ?reset

sample :: forall dom a. (KnownDomain dom, NFDataX a) => (HiddenClockResetEnable dom => Signal dom a) -> [a]
sample signal = Explicit.sample (withClockResetEnable @dom clockGen resetGen enableGen signal)

sampleN :: forall dom a. (KnownDomain dom, NFDataX a) => Int -> (HiddenClockResetEnable dom => Signal dom a) -> [a]
sampleN n signal = take n (sample @dom signal)

sample_lazy :: forall dom a. KnownDomain dom => (HiddenClockResetEnable dom => Signal dom a) -> [a]
sample_lazy signal = Explicit.sample_lazy (withClockResetEnable @dom clockGen resetGen enableGen signal)

sampleN_lazy :: forall dom a. KnownDomain dom => Int -> (HiddenClockResetEnable dom => Signal dom a) -> [a]
sampleN_lazy n signal = take n (sample_lazy @dom signal)

sampleWithReset
  :: forall dom a m. (KnownDomain dom, NFDataX a, 1 <= m)
  => SNat m -> (HiddenClockResetEnable dom => Signal dom a) -> [a]
sampleWithReset cycles signal = Explicit.sampleWithReset @dom cycles (exposeClockResetEnable @dom signal)

sampleWithResetN
  :: forall dom a m. (KnownDomain dom, NFDataX a, 1 <= m)
  => SNat m -> Int -> (HiddenClockResetEnable dom => Signal dom a) -> [a]
sampleWithResetN cycles n signal = take n (sampleWithReset @dom cycles signal)

simulateWithReset
  :: forall dom a b m. (KnownDomain dom, NFDataX a, NFDataX b, 1 <= m)
  => SNat m -> a -> (HiddenClockResetEnable dom => Signal dom a -> Signal dom b) -> [a] -> [b]
simulateWithReset cycles resetValue circuit =
  Explicit.simulateWithReset @dom cycles resetValue (exposeClockResetEnable @dom circuit)

simulateWithResetN
  :: forall dom a b m. (KnownDomain dom, NFDataX a, NFDataX b, 1 <= m)
  => SNat m -> a -> Int -> (HiddenClockResetEnable dom => Signal dom a -> Signal dom b) -> [a] -> [b]
simulateWithResetN cycles resetValue n circuit inputs = take n (simulateWithReset @dom cycles resetValue circuit inputs)

simulate
  :: forall dom a b. (KnownDomain dom, NFDataX a, NFDataX b)
  => (HiddenClockResetEnable dom => Signal dom a -> Signal dom b) -> [a] -> [b]
simulate circuit inputs = simulateWithReset @dom (SNat @1) (head inputs) circuit inputs

simulateN
  :: forall dom a b. (KnownDomain dom, NFDataX a, NFDataX b)
  => Int -> (HiddenClockResetEnable dom => Signal dom a -> Signal dom b) -> [a] -> [b]
simulateN n circuit inputs = take n (simulate @dom circuit inputs)

simulate_lazy
  :: forall dom a b. KnownDomain dom => (HiddenClockResetEnable dom => Signal dom a -> Signal dom b) -> [a] -> [b]
simulate_lazy circuit inputs = drop 1 (sample_lazy @dom (circuit (fromList_lazy (head inputs : inputs))))

simulateB
  :: forall dom a b. (KnownDomain dom, Bundle a, Bundle b, NFDataX a, NFDataX b)
  => (HiddenClockResetEnable dom => Unbundled dom a -> Unbundled dom b) -> [a] -> [b]
simulateB circuit = simulate @dom @a @b (bundle . circuit . unbundle)

simulateB_lazy
  :: forall dom a b. (KnownDomain dom, Bundle a, Bundle b)
  => (HiddenClockResetEnable dom => Unbundled dom a -> Unbundled dom b) -> [a] -> [b]
simulateB_lazy circuit = simulate_lazy @dom @a @b (bundle . circuit . unbundle)

testFor :: forall dom. KnownDomain dom => Int -> (HiddenClockResetEnable dom => Signal dom Bool) -> Property
testFor n signal = Explicit.testFor n (withClockResetEnable @dom clockGen resetGen enableGen signal)

signalAutomaton
  :: forall dom a b. KnownDomain dom => (HiddenClockResetEnable dom => Signal dom a -> Signal dom b) -> Automaton (->) a b
signalAutomaton circuit = Explicit.signalAutomaton (withClockResetEnable @dom clockGen resetGen enableGen circuit)

runUntil
  :: forall dom a. (KnownDomain dom, NFDataX a, ShowX a)
  => (a -> Bool) -> (HiddenClockResetEnable dom => Signal dom a) -> IO ()
runUntil done signal = Explicit.runUntil done (withClockResetEnable @dom clockGen resetGen enableGen signal)
