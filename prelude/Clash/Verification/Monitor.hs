-- | Properties as circuits, so that any simulator or formal tool can check them. A check starts in every cycle
-- outside reset.
module Clash.Verification.Monitor (monitor, keeping#) where

import Clash.Annotations.Primitive
import Clash.Explicit.Signal
import Clash.Signal.Internal.Settings (onRisingEdge)
import Clash.Verification.Internal
import GHC.Prim (primCompileError)
import Prelude

-- | Whether the property has not failed in this cycle. Takes its name.
monitor
  :: forall dom. KnownDomain dom => Clock dom -> Reset dom -> String -> Property' (Signal dom Bool) -> Signal dom Bool
monitor clk rst name property = case property of
  CvAssert claim -> emit "assert" True (not <$> violated claim running)
  CvAssume claim -> emit "assume" True (not <$> violated claim running)
  CvCover goal ->
    let (ahead, holds) = verdict goal in keeping# (emit "cover" False (later ahead running .&&. holds)) (pure True)
  where
    emit kind isChecked = property# clk (onRisingEdge @dom) kind isChecked name
    running = unsafeToLowPolarity rst
    later :: Word -> Signal dom Bool -> Signal dom Bool
    later cycles signal = iterate (register clk rst enableGen False) signal !! fromIntegral cycles

    -- Takes the cycles in which the claim must begin to hold.
    violated :: Assertion' (Signal dom Bool) -> Signal dom Bool -> Signal dom Bool
    violated claim starts = case claim of
      CvAlways inner -> let since = starts .||. later 1 since in violated inner since
      CvNever inner -> violated (CvAlways (CvNot inner)) starts
      CvAnd a b -> violated a starts .||. violated b starts
      CvNext cycles inner -> violated inner (later cycles starts)
      CvImplies a b | (0, holds) <- verdict a -> violated b (starts .&&. holds)
      CvTemporalImplies cycles a b ->
        let (ahead, holds) = verdict a in violated b (later cycles (later ahead starts .&&. holds))
      _ -> let (ahead, holds) = verdict claim in later ahead starts .&&. fmap not holds

    -- How many cycles the claim looks ahead, and whether it held that long ago.
    verdict :: Assertion' (Signal dom Bool) -> (Word, Signal dom Bool)
    verdict claim = case claim of
      CvPure signal -> (0, signal)
      CvLit value -> (0, pure value)
      CvNot inner -> fmap (fmap not) (verdict inner)
      CvAnd a b -> combine (.&&.) a b
      CvOr a b -> combine (.||.) a b
      CvImplies a b -> verdict (CvOr (CvNot a) b)
      CvNext cycles inner -> let (ahead, holds) = verdict inner in (cycles + ahead, holds)
      CvBefore a b -> verdict (CvAnd a (CvNext 1 b))
      CvTemporalImplies cycles a b -> verdict (CvImplies a (CvNext (fst (verdict a) + cycles) b))
      CvEventually _ -> primCompileError "`eventually` is not supported: give the property a bound with `nextN`"
      _ -> primCompileError "`always` and `never` are supported only in what a property asserts or implies"

    combine operator a b = (longest, operator (later (longest - spanA) holdsA) (later (longest - spanB) holdsB))
      where
        ((spanA, holdsA), (spanB, holdsB)) = (verdict a, verdict b)
        longest = max spanA spanB

-- | Takes the active edge, the formal statement's keyword, whether a simulation checks it too, and the name.
property# :: Clock dom -> Bool -> String -> Bool -> String -> Signal dom Bool -> Signal dom Bool
property# _ _ _ _ _ holds = holds
{-# NOINLINE property# #-}
{-# ANN property# (InlineYamlPrimitive [Verilog, SystemVerilog] (unlines
  [ "BlackBox:"
  , "  name: Clash.Verification.Monitor.property#"
  , "  kind: Declaration"
  , "  template: |-"
  , "    `ifdef FORMAL"
  , "    always @(~IF ~ARG[1] ~THENpos~ELSEneg~FIedge ~VAR[clk][0]) ~NAME[2] (~ARG[5]);"
  , "    `endif~IF ~ARG[3] ~THEN"
  , "    // pragma translate_off"
  , "    always @(~IF ~ARG[1] ~THENpos~ELSEneg~FIedge ~VAR[clk][0])"
  , "      if (!~ARG[5]) $display(\"@%0t: the property %s failed\", $time, ~LIT[4]);"
  , "    // pragma translate_on~ELSE~FI"
  , "    assign ~RESULT = ~ARG[5];" ])) #-}
{-# ANN property# (InlineYamlPrimitive [VHDL] (unlines
  [ "BlackBox:"
  , "  name: Clash.Verification.Monitor.property#"
  , "  kind: Declaration"
  , "  template: |-"
  , "    -- pragma translate_off"
  , "    assert not ~IF ~ARG[1] ~THENrising~ELSEfalling~FI_edge(~VAR[clk][0]) or ~IF ~ARG[3] ~THEN~ELSEnot ~FI~ARG[5]"
  , "      report \"the property \" & ~LIT[4]"
  , "        & ~IF ~ARG[3] ~THEN\" failed\" severity failure~ELSE\" is covered\" severity note~FI;"
  , "    -- pragma translate_on"
  , "    ~RESULT <= ~ARG[5];" ])) #-}

-- | The second signal. What computes the first stays in the design.
keeping# :: Signal dom Bool -> Signal dom a -> Signal dom a
keeping# _ signal = signal
{-# NOINLINE keeping# #-}
{-# ANN keeping# (InlineYamlPrimitive [Verilog, SystemVerilog, VHDL]
  "BlackBox: {name: 'Clash.Verification.Monitor.keeping#', kind: Expression, template: '~ARG[1]'}") #-}
