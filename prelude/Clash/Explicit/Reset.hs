{-# LANGUAGE CPP, GADTs #-}

-- | Synchronising, stretching, filtering and combining resets.
module Clash.Explicit.Reset
  ( Reset, resetGen, resetGenN, resetKind, systemResetGen, unsafeToReset, unsafeFromReset
  , unsafeToHighPolarity, unsafeToLowPolarity, unsafeFromHighPolarity, unsafeFromLowPolarity
  , resetSynchronizer, resetGlitchFilter, holdReset, convertReset
#if MIN_VERSION_clash_prelude(1,8,0)
  , unsafeToActiveHigh, unsafeToActiveLow, unsafeFromActiveHigh, unsafeFromActiveLow
  , noReset, andReset, orReset, unsafeAndReset, unsafeOrReset, registerSyncReset
  , resetGlitchFilterWithReset, unsafeResetGlitchFilter
#endif
  ) where

import Clash.Class.Num
import Clash.Promoted.Nat
import Clash.Signal.Internal
import Clash.Signal.Internal.Ambiguous (resetKind)
import Clash.Signal.Internal.Clock (crossing)
import Clash.Signal.Internal.Settings
import Clash.Sized.Index (Index)
import Data.Type.Equality ((:~:) (..))
import GHC.TypeLits (type (+), type (<=))
import Prelude

systemResetGen :: Reset System
systemResetGen = resetGen

-- | A flip-flop for the level of a reset, which starts asserted. The first argument resets it.
stage :: forall dom. KnownDomain dom => Clock dom -> Reset dom -> Signal dom Bool -> Signal dom Bool
stage clk rst = register# clk rst enableGen (resetsWhenHigh @dom) (resetsWhenHigh @dom)

noReset :: KnownDomain dom => Reset dom
noReset = unsafeFromHighPolarity (pure False)

-- | Two flip-flops release the reset. In an asynchronous domain it is still asserted at once.
resetSynchronizer :: forall dom. KnownDomain dom => Clock dom -> Reset dom -> Reset dom
resetSynchronizer clk rst
  | resetsAsynchronously @dom = Reset (stage clk rst (stage clk rst (unsafeFromReset noReset)))
  | otherwise = Reset (stage clk noReset (stage clk noReset (unsafeFromReset rst)))

-- | Starts asserted, and follows the input once that has kept its level for so many cycles.
debounced :: forall dom n. (KnownDomain dom, 1 <= n) => SNat n -> Clock dom -> Reset dom -> Signal dom Bool -> Reset dom
debounced SNat clk own input = Reset output
  where
    settled = toEnable (fmap (== maxBound) count)
    output = register# clk own settled (resetsWhenHigh @dom) (resetsWhenHigh @dom) input
    count :: Signal dom (Index n)
    count = register# clk own enableGen 0 0 (mux (input ./=. output) (fmap (satSucc SatWrap) count) 0)

#if MIN_VERSION_clash_prelude(1,8,0)
-- | Synchronises the reset, and follows it once it has kept its level for the given number of cycles.
resetGlitchFilter
  :: forall dom glitchlessPeriod. (HasDefinedInitialValues dom, 1 <= glitchlessPeriod)
  => SNat glitchlessPeriod -> Clock dom -> Reset dom -> Reset dom
resetGlitchFilter = unsafeResetGlitchFilter

unsafeResetGlitchFilter
  :: forall dom glitchlessPeriod. (KnownDomain dom, 1 <= glitchlessPeriod)
  => SNat glitchlessPeriod -> Clock dom -> Reset dom -> Reset dom
unsafeResetGlitchFilter cycles clk = resetGlitchFilterWithReset cycles clk noReset

-- | The first reset is that of the filter itself.
resetGlitchFilterWithReset
  :: forall dom glitchlessPeriod. (KnownDomain dom, 1 <= glitchlessPeriod)
  => SNat glitchlessPeriod -> Clock dom -> Reset dom -> Reset dom -> Reset dom
resetGlitchFilterWithReset cycles clk own (Reset input) = debounced cycles clk own (stage clk own (stage clk own input))

andReset, orReset :: HasSynchronousReset dom => Reset dom -> Reset dom -> Reset dom
andReset = unsafeAndReset
orReset = unsafeOrReset

-- | The gate may glitch, which an asynchronous reset does not forgive.
unsafeAndReset, unsafeOrReset :: KnownDomain dom => Reset dom -> Reset dom -> Reset dom
unsafeAndReset a b = unsafeFromHighPolarity (unsafeToHighPolarity a .&&. unsafeToHighPolarity b)
unsafeOrReset a b = unsafeFromHighPolarity (unsafeToHighPolarity a .||. unsafeToHighPolarity b)

-- | Delays the reset by a cycle. Takes whether it starts asserted.
registerSyncReset
  :: forall dom. HasSynchronousReset dom => Clock dom -> Reset dom -> Enable dom -> Bool -> Reset dom
registerSyncReset clk (Reset level) en asserted = Reset (delay# clk en (asserted == resetsWhenHigh @dom) level)
#else
-- | Follows the reset once it has kept its level for the given number of cycles.
resetGlitchFilter
  :: forall dom glitchlessPeriod n. (KnownDomain dom, glitchlessPeriod ~ (n + 1))
  => SNat glitchlessPeriod -> Clock dom -> Reset dom -> Reset dom
resetGlitchFilter cycles clk (Reset input) = debounced cycles clk noReset input
#endif

-- | Stays asserted for @n@ enabled cycles after the input is released.
holdReset :: forall dom n. KnownDomain dom => Clock dom -> Enable dom -> SNat n -> Reset dom -> Reset dom
holdReset clk en cycles@SNat rst
  | snatToInteger cycles == 0 = rst
  -- An asynchronous reset must come straight from a flip-flop, since a comparator may glitch.
  | resetsAsynchronously @dom = Reset (register# clk rst en asserted asserted (unsafeFromReset (holding next)))
#if MIN_VERSION_clash_prelude(1,8,0)
  | otherwise = unsafeOrReset rst (holding count)
#else
  | otherwise = holding count
#endif
  where
    asserted = resetsWhenHigh @dom
    holding value = unsafeFromHighPolarity (fmap (/= maxBound) value)
    count, next :: Signal dom (Index (n + 1))
    count = register# clk rst en 0 0 next
    next = fmap (satSucc SatBound) count

convertReset
  :: forall domA domB. (KnownDomain domA, KnownDomain domB) => Clock domA -> Clock domB -> Reset domA -> Reset domB
convertReset source clk rst = case sameDomain @domA @domB of
  Just Refl -> rst
  Nothing -> resetSynchronizer clk (unsafeFromHighPolarity crossed)
  where
    crossed :: Signal domB Bool
    crossed = crossing source clk (unsafeToHighPolarity steady)
    steady :: Reset domA
#if MIN_VERSION_clash_prelude(1,8,0)
    -- A synchronous reset may glitch between edges.
    steady = if resetsAsynchronously @domA then rst else Reset (stage source noReset (unsafeFromReset rst))
#else
    steady = rst
#endif
