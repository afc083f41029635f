{-# LANGUAGE RankNTypes #-}

-- Signals with hidden clocks.
module SignalExamples where

import Clash.Prelude
import Clash.Prelude.Moore
import Clash.Prelude.Testbench
import qualified Clash.Signal.Delayed.Bundle as D
import qualified Data.List as L

ramp :: Signal System Int
ramp = fromList [1 ..]

pulses :: Signal System Bool
pulses = fromList (cycle [True, False, True])

sometimes :: Signal System (Maybe Int)
sometimes = mux pulses (Just <$> ramp) (pure Nothing)

run :: (ShowX a, NFDataX a) => (HiddenClockResetEnable System => Signal System a) -> String
run signal = unwords (fmap showX (sampleN @System 7 signal))

-- >>> (run (register 0 ramp), run (regEn 0 pulses ramp), run (regMaybe 0 sometimes), sampleN @XilinxSystem 4 (register 0 (fromList [1 :: Int ..])))
-- ("0 0 2 3 4 5 6","0 0 0 3 4 4 6","0 0 0 3 4 4 6",[0,0,2,3])
-- >>> (run (delay 0 ramp), run (delayEn 0 pulses ramp), run (delayMaybe 0 sometimes), run (dflipflop ramp))
-- ("0 1 2 3 4 5 6","0 1 1 3 4 4 6","0 1 1 3 4 4 6","undefined 1 2 3 4 5 6")
-- >>> (run (andEnable pulses (register 0 ramp)), run (withEnable (toEnable pulses) (delay 0 ramp)), run (fromEnable hasEnable))
-- ("0 0 0 3 4 4 6","0 1 1 3 4 4 6","True True True True True True True")
-- >>> run (withReset (unsafeFromLowPolarity pulses) (register 0 ramp) + exposeReset (register 0 ramp) hasReset)
-- "0 0 2 6 4 5 12"
-- >>> run (hideClockResetEnable (exposeClockResetEnable (register 0 ramp)) + hideClock (exposeClock (delay 0 ramp)))
-- "0 1 4 6 8 10 12"
-- >>> (run (unsafeToHighPolarity (holdReset d2)), run (fromListWithReset 0 [1 :: Int ..]))
-- ("True True True False False False False","0 1 2 3 4 5 6")
-- >>> run (bundle (ramp .<. 3, ramp .<=. 3, ramp .>. 3 .&&. pulses, ramp .>=. 3 .||. pulses, ramp .==. 3, ramp ./=. 3))
-- "(True,True,False,True,False,True) (True,True,False,False,False,True) (False,True,False,True,True,False) (False,False,True,True,False,True) (False,False,False,True,False,True) (False,False,True,True,False,True) (False,False,True,True,False,True)"
-- >>> run (abs (negate ramp * 2 - 1) + signum ramp)
-- "4 6 8 10 12 14 16"
-- >>> (run (mealy (\s i -> (s + i, s * i)) 0 ramp), run (moore (+) negate 0 ramp), run (medvedev (+) 0 ramp))
-- ("0 0 6 20 45 84 140","0 0 -2 -5 -9 -14 -20","0 0 2 5 9 14 20")
-- >>> run (bundle (mealyB (\s (a, b) -> (s + a, (s, b))) 0 (ramp, pulses)))
-- "(0,True) (0,False) (2,True) (5,True) (9,False) (14,True) (20,True)"
-- >>> run (bundle (mooreB (\s (a, b) -> if b then a else s) (\s -> (s, -s)) 0 (ramp, pulses)))
-- "(0,0) (0,0) (0,0) (3,-3) (4,-4) (4,-4) (6,-6)"
-- >>> (run (((\s i -> (i, s)) <^> 0) ramp), run (bundle (registerB (0, False) (ramp, pulses))))
-- ("0 0 2 3 4 5 6","(0,False) (0,False) (2,False) (3,True) (4,True) (5,False) (6,True)")
-- >>> (run (isRising False pulses), run (isFalling True pulses), run (riseEvery d3), run (riseEvery d1), run (oscillate False d2))
-- ("True False True False False True False","False True False False True False False","False False False True False False True","True True True True True True True","False False False True True False False")
-- >>> (run (bundle (window ramp :: Vec 2 (Signal System Int))), run (bundle (windowD ramp :: Vec 2 (Signal System Int))))
-- ("1 :> 0 :> Nil 2 :> 0 :> Nil 3 :> 2 :> Nil 4 :> 3 :> Nil 5 :> 4 :> Nil 6 :> 5 :> Nil 7 :> 6 :> Nil","0 :> 0 :> Nil 0 :> 0 :> Nil 2 :> 0 :> Nil 3 :> 2 :> Nil 4 :> 3 :> Nil 5 :> 4 :> Nil 6 :> 5 :> Nil")
-- >>> run (autoReg (Nothing, 0 :> Nil, True) (bundle (sometimes, singleton <$> ramp, pulses)))
-- "(Nothing,0 :> Nil,True) (Nothing,0 :> Nil,True) (Nothing,2 :> Nil,False) (Just 3,3 :> Nil,True) (Just 4,4 :> Nil,True) (Nothing,5 :> Nil,False) (Just 6,6 :> Nil,True)"
-- >>> let (a, b, c, d) = unbundle (bundle (ramp, pulses, ramp + 1, sometimes)) in run (bundle (d, c, b, a))
-- "(Just 1,2,True,1) (Nothing,3,False,2) (Just 3,4,True,3) (Just 4,5,True,4) (Nothing,6,False,5) (Just 6,7,True,6) (Just 7,8,True,7)"
-- >>> run (bundle (reverse (unbundle (bundle (ramp :> 0 :> Nil)))))
-- "0 :> 1 :> Nil 0 :> 2 :> Nil 0 :> 3 :> Nil 0 :> 4 :> Nil 0 :> 5 :> Nil 0 :> 6 :> Nil 0 :> 7 :> Nil"

-- >>> (simulateN @System 3 (register 0) [1 :: Int ..], L.take 3 (simulate @System (delay 0) [1 :: Int ..]), L.take 3 (simulate_lazy @System (delay 0) [1 :: Int ..]))
-- ([0,1,2],[1,1,2],[1,1,2])
-- >>> (sampleWithResetN @System d2 3 (register 0 ramp), simulateWithResetN @System d2 7 4 (delay 0) [1 :: Int ..], sampleN_lazy @System 2 ramp)
-- ([0,3,4],[7,1,2,3],[1,2])
-- >>> L.take 2 (simulateB @System (\(a, b) -> (b, register 0 a)) [(1 :: Int, 'a'), (2, 'b')])
-- [('a',0),('b',1)]

-- >>> (run (toSignal (delayed (1 :> 2 :> Nil) (fromSignal ramp))), run (toSignal (delayedI @2 0 (dfromList [1 :: Int ..]))))
-- ("2 2 1 2 3 4 5","0 0 0 2 3 4 5")
-- >>> (run (toSignal (delayN d2 0 (fromSignal ramp))), run (toSignal (antiDelay d1 (forward d1 (delayI @1 0 (fromSignal ramp))))))
-- ("0 0 1 2 3 4 5","0 1 2 3 4 5 6")
-- >>> run (toSignal (delayedFold d1 0 (-) (iterate d4 (* 2) (fromSignal ramp))))
-- "0 0 3 6 9 12 15"
-- >>> run (toSignal (feedback @System @0 @Int @0 (\total -> (total, delayedI @1 0 (total + fromSignal ramp)))))
-- "0 0 2 5 9 14 20"
-- >>> let (a, b, c) = D.unbundle (fromSignal (bundle (ramp, pulses, ramp))) in run (toSignal (D.bundle (b, a + c)))
-- "(True,2) (False,4) (True,6) (True,8) (False,10) (True,12) (True,14)"

-- >>> (run (stimuliGenerator ('a' :> 'b' :> Nil)), run (ignoreFor d2 0 ramp), run (outputVerifier' ('a' :> 'b' :> Nil) (stimuliGenerator ('a' :> 'b' :> Nil))))
-- ("'a' 'a' 'b' 'b' 'b' 'b' 'b'","0 0 0 4 5 6 7","False False False True True True True")
-- >>> run (outputVerifierBitVector' (1 :> 1 :> Nil) (pure (1 :: BitVector 2)))
-- "False False False True True True True"

-- >>> (knownDomain @System, vXilinxSystem, knownVDomain @IntelSystem == vIntelSystem, hzToPeriod 3e6, periodToHz 3, clockGen @System)
-- (SDomainConfiguration (SSymbol @"System") (SNat @10000) SRising SAsynchronous SDefined SActiveHigh,VDomainConfiguration {vName = "XilinxSystem", vPeriod = 10000, vActiveEdge = Rising, vResetKind = Synchronous, vInitBehavior = Defined, vResetPolarity = ActiveHigh},True,333333,1000000000000 % 3,<Clock: System>)
-- >>> (clockPeriod @System, activeEdge @System, resetKind @XilinxSystem, initBehavior @System, resetPolarity @System)
-- (SNat @10000,SRising,SSynchronous,SDefined,SActiveHigh)
-- >>> (sameDomain @System @System, sameDomain @System @IntelSystem, defSyn "a", setName @"a" (nameHint (SSymbol @"b") (noDeDup 'c')))
-- (Just Refl,Nothing,Synthesize {t_name = "a", t_inputs = [], t_output = PortName ""},'c')
