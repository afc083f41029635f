{-# LANGUAGE AllowAmbiguousTypes, CPP #-}

-- | Stimuli, checks and clocks for test benches, with explicit clocks.
module Clash.Explicit.Testbench
  ( assert, assertBitVector, ignoreFor, stimuliGenerator
  , outputVerifier, outputVerifier', outputVerifierBitVector, outputVerifierBitVector', outputVerifierWith
  , tbClockGen, biTbClockGen, tbSystemClockGen, tbEnableGen, unsafeSimSynchronizer
#if MIN_VERSION_clash_prelude(1,8,0)
  , clockToDiffClock
#endif
  ) where

import Clash.Annotations.Primitive
import Clash.Explicit.Signal
import Clash.Promoted.Nat.Internal (SNat (..), snat)
import Clash.Signal.Internal (tbClockGen)
import qualified Clash.Signal.Internal as Internal
import Clash.Signal.Internal.Settings
import Clash.Sized.Internal.BitVector (BitVector, isLike#)
import Clash.Sized.Index (Index)
import Clash.Sized.Vector (Vec)
import qualified Clash.Sized.Vector as Vector
import Clash.XException (ShowX (..), maybeIsX)
import Debug.Trace (trace)
import GHC.Prim (primIsSimulation)
import GHC.TypeLits hiding (SNat)
import Prelude

-- * Checks

-- | Compares the first signal with the second, which is the expected one, and passes the third through. A difference
-- is printed in simulation, and fails the test bench in HDL.
assert
  :: forall dom a b. (KnownDomain dom, Eq a, ShowX a)
  => Clock dom -> Reset dom -> String -> Signal dom a -> Signal dom a -> Signal dom b -> Signal dom b
assert = checkBy (==)

-- | An undefined bit in the expected value matches anything.
assertBitVector
  :: forall dom n b. (KnownDomain dom, KnownNat n)
  => Clock dom -> Reset dom -> String -> Signal dom (BitVector n) -> Signal dom (BitVector n)
  -> Signal dom b -> Signal dom b
assertBitVector = checkBy (if primIsSimulation then isLike# else matches#)

checkBy
  :: forall dom a b. (KnownDomain dom, ShowX a)
  => (a -> a -> Bool) -> Clock dom -> Reset dom -> String -> Signal dom a -> Signal dom a -> Signal dom b
  -> Signal dom b
checkBy agree clk rst message actual expected passed
  | primIsSimulation = report <$> fromList [0 ..] <*> actual <*> expected <*> passed
  | otherwise = assert# clk (onRisingEdge @dom) message fine actual expected passed
  where
    fine = unsafeToHighPolarity rst .||. (agree <$> actual <*> expected)
    report :: Integer -> a -> a -> b -> b
    report time got wanted
      | maybeIsX (agree got wanted) == Just True = id
      | otherwise = trace $ concat
          [ "\ncycle(", show clk, "): ", show time, ", ", message
          , "\nexpected value: ", showX wanted, ", not equal to actual value: ", showX got ]

-- | Takes the active edge, the message, whether all is well, and the actual and expected values to print if not.
assert#
  :: Clock dom -> Bool -> String -> Signal dom Bool -> Signal dom a -> Signal dom a -> Signal dom b -> Signal dom b
assert# _ _ _ _ _ _ passed = passed
{-# NOINLINE assert# #-}
{-# ANN assert# hasBlackBox #-}

matches# :: forall n. BitVector n -> BitVector n -> Bool
matches# = case snat @n of SNat -> isLike#
{-# NOINLINE matches# #-}
{-# ANN matches# hasBlackBox #-}

-- | Counts up from reset, and stays at the top.
countUp :: forall n dom. (KnownNat n, KnownDomain dom) => Clock dom -> Reset dom -> Enable dom -> Signal dom (Index n)
countUp clk rst en = count
  where count = regEn clk rst en 0 (fmap (/= maxBound) count) (fmap succ count)

-- | One element in each cycle, and then the last one for ever.
stimuliGenerator :: forall l dom a. (KnownNat l, KnownDomain dom) => Clock dom -> Reset dom -> Vec l a -> Signal dom a
stimuliGenerator clk rst samples = fmap (samples Vector.!!) (countUp @l clk rst enableGen)

-- | Replaces the first @n@ values after reset.
ignoreFor
  :: forall dom n a. KnownDomain dom
  => Clock dom -> Reset dom -> Enable dom -> SNat n -> a -> Signal dom a -> Signal dom a
ignoreFor clk rst en SNat substitute input =
  mux (fmap (== maxBound) (countUp @(n + 1) clk rst en)) input (pure substitute)

-- Since Clash 1.8, the verifiers for two domains take the circuit's clock too.
#if MIN_VERSION_clash_prelude(1,8,0)
#define CLOCKS Clock testDom -> Clock circuitDom
#define CLOCK_ARGUMENTS clk circuitClock
#define CROSSED unsafeSynchronizer circuitClock clk
#define ONE_CLOCK clk clk
#else
#define CLOCKS Clock testDom
#define CLOCK_ARGUMENTS clk
#define CROSSED unsafeSynchronizer clockGen clk
#define ONE_CLOCK clk
#endif

-- | Checks one element in each cycle with the given assertion, and goes high after the last.
outputVerifierWith
  :: forall l a testDom circuitDom. (KnownNat l, KnownDomain testDom, KnownDomain circuitDom, Eq a, ShowX a, 1 <= l)
  => (Clock testDom -> Reset testDom -> Signal testDom a -> Signal testDom a
      -> Signal testDom Bool -> Signal testDom Bool)
  -> CLOCKS -> Reset testDom -> Vec l a -> Signal circuitDom a -> Signal testDom Bool
outputVerifierWith check CLOCK_ARGUMENTS rst samples input =
  check clk rst (mux finished expected actual) expected finished
  where
    position = countUp @l clk rst enableGen
    expected = fmap (samples Vector.!!) position
    finished = register clk rst enableGen False (fmap (== maxBound) position)
    actual = CROSSED input

outputVerifier
  :: forall l a testDom circuitDom. (KnownNat l, KnownDomain testDom, KnownDomain circuitDom, Eq a, ShowX a, 1 <= l)
  => CLOCKS -> Reset testDom -> Vec l a -> Signal circuitDom a -> Signal testDom Bool
outputVerifier = outputVerifierWith (\clk rst -> assert clk rst "outputVerifier")

outputVerifier'
  :: forall l a dom. (KnownNat l, KnownDomain dom, Eq a, ShowX a, 1 <= l)
  => Clock dom -> Reset dom -> Vec l a -> Signal dom a -> Signal dom Bool
outputVerifier' clk = outputVerifier ONE_CLOCK

outputVerifierBitVector
  :: forall l n testDom circuitDom. (KnownNat l, KnownNat n, KnownDomain testDom, KnownDomain circuitDom, 1 <= l)
  => CLOCKS -> Reset testDom -> Vec l (BitVector n) -> Signal circuitDom (BitVector n) -> Signal testDom Bool
outputVerifierBitVector = outputVerifierWith (\clk rst -> assertBitVector clk rst "outputVerifierBitVector")

outputVerifierBitVector'
  :: forall l n dom. (KnownNat l, KnownNat n, KnownDomain dom, 1 <= l)
  => Clock dom -> Reset dom -> Vec l (BitVector n) -> Signal dom (BitVector n) -> Signal dom Bool
outputVerifierBitVector' clk = outputVerifierBitVector ONE_CLOCK

-- * Clocks

tbSystemClockGen :: Signal System Bool -> Clock System
tbSystemClockGen = tbClockGen

biTbClockGen
  :: forall testDom circuitDom. (KnownDomain testDom, KnownDomain circuitDom)
  => Signal testDom Bool -> (Clock testDom, Clock circuitDom)
biTbClockGen running = (testClock, circuitClock)
  where
    testClock = tbClockGen running
    circuitClock = tbClockGen (unsafeSynchronizer testClock circuitClock running)

tbEnableGen :: Enable tag
tbEnableGen = enableGen

unsafeSimSynchronizer
  :: forall dom1 dom2 a. (KnownDomain dom1, KnownDomain dom2)
  => Clock dom1 -> Clock dom2 -> Signal dom1 a -> Signal dom2 a
unsafeSimSynchronizer = unsafeSynchronizer

#if MIN_VERSION_clash_prelude(1,8,0)
clockToDiffClock :: KnownDomain dom => Clock dom -> DiffClock dom
clockToDiffClock clk = Internal.DiffClock clk (Internal.ClockN (invertedClock# clk))

invertedClock# :: Clock dom -> Clock dom
invertedClock# clk = clk
{-# NOINLINE invertedClock# #-}
{-# ANN invertedClock# (InlineYamlPrimitive [Verilog, SystemVerilog]
  "BlackBox: {name: 'Clash.Explicit.Testbench.invertedClock#', kind: Expression, template: '(!~ARG[0])'}") #-}
{-# ANN invertedClock# (InlineYamlPrimitive [VHDL]
  "BlackBox: {name: 'Clash.Explicit.Testbench.invertedClock#', kind: Expression, template: '(not ~ARG[0])'}") #-}
#endif
