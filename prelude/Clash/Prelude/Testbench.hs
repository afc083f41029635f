{-# LANGUAGE CPP #-}

-- | Stimuli, checks and clocks for test benches.
module Clash.Prelude.Testbench
  ( assert, assertBitVector, ignoreFor, stimuliGenerator, outputVerifier', outputVerifierBitVector'
  , Explicit.tbClockGen, Explicit.tbSystemClockGen, Explicit.tbEnableGen
#if MIN_VERSION_clash_prelude(1,8,0)
  , Explicit.clockToDiffClock
#endif
  ) where

import qualified Clash.Explicit.Testbench as Explicit
import Clash.Promoted.Nat (SNat)
import Clash.Signal
import Clash.XException (ShowX)
import GHC.TypeLits hiding (SNat)
import GHC.Types (BitVector, Vec)
import Prelude

assert
  :: (Eq a, ShowX a, HiddenClock dom, HiddenReset dom)
  => String -> Signal dom a -> Signal dom a -> Signal dom b -> Signal dom b
assert = Explicit.assert hasClock hasReset

assertBitVector
  :: (KnownNat n, HiddenClock dom, HiddenReset dom)
  => String -> Signal dom (BitVector n) -> Signal dom (BitVector n) -> Signal dom b -> Signal dom b
assertBitVector = Explicit.assertBitVector hasClock hasReset

ignoreFor :: HiddenClockResetEnable dom => SNat n -> a -> Signal dom a -> Signal dom a
ignoreFor = Explicit.ignoreFor hasClock hasReset hasEnable

stimuliGenerator :: (KnownNat l, HiddenClock dom, HiddenReset dom) => Vec l a -> Signal dom a
stimuliGenerator = Explicit.stimuliGenerator hasClock hasReset

outputVerifier'
  :: (KnownNat l, Eq a, ShowX a, HiddenClock dom, HiddenReset dom, 1 <= l) => Vec l a -> Signal dom a -> Signal dom Bool
outputVerifier' = Explicit.outputVerifier' hasClock hasReset

outputVerifierBitVector'
  :: (KnownNat l, KnownNat n, HiddenClock dom, HiddenReset dom, 1 <= l)
  => Vec l (BitVector n) -> Signal dom (BitVector n) -> Signal dom Bool
outputVerifierBitVector' = Explicit.outputVerifierBitVector' hasClock hasReset
