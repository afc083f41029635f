{-# LANGUAGE CPP, RankNTypes #-}

-- | Signals and registers with explicit clocks, resets and enables.
module Clash.Explicit.Signal
  ( module Clash.Signal.Common, module Clash.Explicit.Signal
  , sample, sampleN, sample_lazy, sampleN_lazy, simulate, simulate_lazy, testFor, signalAutomaton
  ) where

import Clash.Promoted.Nat
import Clash.Signal.Common
import Clash.Signal.Internal
import Clash.Signal.Internal.Clock (crossing)
import Clash.Signal.Internal.Ticks (resampleBy)
import Clash.XException (NFDataX (..), ShowX (..), fromJustX)
import Data.Int (Int64)
import Data.Maybe (isJust)
import GHC.Prim (primIsSimulation, primResample)
import GHC.TypeLits hiding (SNat)
import Prelude

andEnable :: Enable dom -> Signal dom Bool -> Enable dom
andEnable en condition = toEnable (fromEnable en .&&. condition)

#if !MIN_VERSION_clash_prelude(1,8,0)
enable :: Enable dom -> Signal dom Bool -> Enable dom
enable = andEnable
#endif

-- * Registers

register :: (KnownDomain dom, NFDataX a) => Clock dom -> Reset dom -> Enable dom -> a -> Signal dom a -> Signal dom a
register clk rst en initial = register# clk rst en initial initial

regEn
  :: (KnownDomain dom, NFDataX a)
  => Clock dom -> Reset dom -> Enable dom -> a -> Signal dom Bool -> Signal dom a -> Signal dom a
regEn clk rst en initial load = register clk rst (andEnable en load) initial

#if MIN_VERSION_clash_prelude(1,10,0)
-- | A chain of @n@ registers with one enable.
regEnN
  :: forall dom a n. (KnownDomain dom, NFDataX a)
  => Clock dom -> Reset dom -> Enable dom -> SNat n -> a -> Signal dom Bool -> Signal dom a -> Signal dom a
regEnN clk rst en stages initial load input = iterate (regEn clk rst en initial load) input !! snatToNum stages
#endif

regMaybe
  :: (KnownDomain dom, NFDataX a) => Clock dom -> Reset dom -> Enable dom -> a -> Signal dom (Maybe a) -> Signal dom a
regMaybe clk rst en initial input = regEn clk rst en initial (fmap isJust input) (fmap fromJustX input)

-- | A register without a reset.
delay :: (KnownDomain dom, NFDataX a) => Clock dom -> Enable dom -> a -> Signal dom a -> Signal dom a
delay = delay#

delayEn
  :: (KnownDomain dom, NFDataX a) => Clock dom -> Enable dom -> a -> Signal dom Bool -> Signal dom a -> Signal dom a
delayEn clk en initial load = delay clk (andEnable en load) initial

delayMaybe :: (KnownDomain dom, NFDataX a) => Clock dom -> Enable dom -> a -> Signal dom (Maybe a) -> Signal dom a
delayMaybe clk en initial input = delayEn clk en initial (fmap isJust input) (fmap fromJustX input)

-- | A register without reset, enable or first value.
dflipflop :: (KnownDomain dom, NFDataX a) => Clock dom -> Signal dom a -> Signal dom a
dflipflop clk = delay clk enableGen (deepErrorX "the first value of dflipflop")

-- * Crossing domains

-- | A bare wire.
unsafeSynchronizer
  :: forall dom1 dom2 a. (KnownDomain dom1, KnownDomain dom2)
  => Clock dom1 -> Clock dom2 -> Signal dom1 a -> Signal dom2 a
unsafeSynchronizer = crossing

-- | Takes the two periods.
#if MIN_VERSION_clash_prelude(1,8,0)
veryUnsafeSynchronizer :: Either Int (Signal dom1 Int) -> Either Int (Signal dom2 Int) -> Signal dom1 a -> Signal dom2 a
veryUnsafeSynchronizer (Left source) (Left target) = primResample (toInteger source) (toInteger target)
veryUnsafeSynchronizer source target
  | primIsSimulation = resampleBy (clockTicksEither (widened source) (widened target))
  | otherwise = primResample 1 1
  where
    widened :: Either Int (Signal dom Int) -> Either Int64 (Signal dom Int64)
    widened = either (Left . fromIntegral) (Right . fmap fromIntegral)
#else
veryUnsafeSynchronizer :: Int -> Int -> Signal dom1 a -> Signal dom2 a
veryUnsafeSynchronizer source target = primResample (toInteger source) (toInteger target)
#endif

-- * Simulation

-- | Gives the value while the reset is asserted, and then the list from its start.
fromListWithReset :: forall dom a. (KnownDomain dom, NFDataX a) => Reset dom -> a -> [a] -> Signal dom a
fromListWithReset rst resetValue values = go (unsafeToHighPolarity rst) start
  where
    start = fromList values :: Signal dom a
    go :: Signal dom Bool -> Signal dom a -> Signal dom a
    go (True :- resets) _ = resetValue :- go resets start
    go (False :- resets) (x :- xs) = x :- go resets xs

simulateB
  :: forall a b dom1 dom2. (Bundle a, Bundle b, NFDataX a, NFDataX b)
  => (Unbundled dom1 a -> Unbundled dom2 b) -> [a] -> [b]
simulateB circuit = simulate @a @b @dom1 @dom2 (bundle . circuit . unbundle)

simulateB_lazy :: forall a b dom1 dom2. (Bundle a, Bundle b) => (Unbundled dom1 a -> Unbundled dom2 b) -> [a] -> [b]
simulateB_lazy circuit = simulate_lazy @dom1 @a @dom2 @b (bundle . circuit . unbundle)

-- | Asserts the reset for @m@ cycles, and leaves those out of the result.
sampleWithReset
  :: forall dom a m. (KnownDomain dom, NFDataX a, 1 <= m)
  => SNat m -> (KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> Signal dom a) -> [a]
sampleWithReset cycles circuit = drop (snatToNum cycles) (sample (circuit clockGen (resetGenN cycles) enableGen))

sampleWithResetN
  :: forall dom a m. (KnownDomain dom, NFDataX a, 1 <= m)
  => SNat m -> Int -> (KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> Signal dom a) -> [a]
sampleWithResetN cycles n circuit = take n (sampleWithReset @dom cycles circuit)

-- | Takes the input for the cycles under reset, too.
simulateWithReset
  :: forall dom a b m. (KnownDomain dom, NFDataX a, NFDataX b, 1 <= m)
  => SNat m -> a -> (KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> Signal dom a -> Signal dom b)
  -> [a] -> [b]
simulateWithReset cycles resetValue circuit inputs = sampleWithReset @dom cycles (\c r e -> circuit c r e input)
  where input = fromList (replicate (snatToNum cycles) resetValue ++ inputs) :: Signal dom a

simulateWithResetN
  :: forall dom a b m. (KnownDomain dom, NFDataX a, NFDataX b, 1 <= m)
  => SNat m -> a -> Int -> (KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> Signal dom a -> Signal dom b)
  -> [a] -> [b]
simulateWithResetN cycles resetValue n circuit inputs = take n (simulateWithReset @dom cycles resetValue circuit inputs)

-- | Prints how long the signal takes to satisfy the test, and its value then.
runUntil :: forall dom a. (KnownDomain dom, NFDataX a, ShowX a) => (a -> Bool) -> Signal dom a -> IO ()
runUntil done signal = putStrLn ("Signal sampled for " ++ show (length before) ++ " cycles until value " ++ final)
  where
    (before, after) = break done (sample signal)
    final = showX (head after)
