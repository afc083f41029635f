-- What Clash 1.8 adds or changes. The expected values follow from the documented behaviour.
-- level: 1.8
module Level8Examples where

import Clash.Annotations.SynthesisAttributes
import Clash.Class.Counter
import qualified Clash.Explicit.Prelude as E
import Clash.Explicit.Testbench (clockToDiffClock)
import Clash.Intel.ClockGen
import Clash.Prelude
import Clash.Signal.Internal hiding (sampleN)
import Clash.Sized.Vector.ToTuple
import Clash.XException.MaybeX
import Clash.Xilinx.ClockGen
import Control.Monad.State.Strict
import Data.Foldable1 (foldMap1)
import qualified Data.List as L

wave :: KnownDomain dom => String -> Reset dom
wave text = unsafeFromActiveHigh (fromList (fmap (== '1') text <> L.repeat False))

shown :: KnownDomain dom => Int -> Reset dom -> String
shown cycles = fmap (\asserted -> if asserted then '1' else '0') . E.sampleN cycles . unsafeToActiveHigh

xilinx :: Clock XilinxSystem
xilinx = clockGen

-- >>> (high +>>. (0b0110 :: BitVector 4), (0b0110 :: BitVector 4) .<<+ high, $(hLit "a."), $(oLit "7_0"))
-- (0b1011,0b1101,0b1010_....,0b11_1000)
-- >>> let xs = 3 :> 1 :> 2 :> Nil :: Vec 3 Int in (scanl1 (-) xs, scanr1 (-) xs, maximum xs, minimum xs, vecToTuple xs)
-- (3 :> 2 :> 0 :> Nil,4 :> -1 :> 2 :> Nil,3,1,(3,1,2))
-- >>> (sum (Nil :: Vec 0 Int), null (Nil :: Vec 0 Int), textract (fst (tsplit (BR (LR 'a') (LR 'b')))))
-- (0,True,'a')
-- >>> ((1 :: Unsigned 2) `add` (2 :: Unsigned 2) `mul` (3 :: Unsigned 2), pack GT, pack 'a' == 97)
-- (7,0b10,True)
-- >>> (L.take 4 (L.iterate countSucc (countMin :: Maybe Bool)), countPredOverflow low)
-- ([Nothing,Just False,Just True,Nothing],(True,1))
-- >>> simulateN @System 3 (mealyS (\i -> modify (+ i) >> get) 0) [1, 2, 3 :: Int]
-- [1,3,6]
-- >>> (hzToPeriod 50e6 :: Int, periodToHz 20000 :: Double, periodOf (knownDomain @System), clashSimulation)
-- (20000,5.0e7,10000,True)
-- >>> showX [fromMaybeX (toMaybeX (errorX "") `f` pure b) | f <- [andX, orX], b <- [False, True]]
-- "[False,undefined,undefined,True]"

periodOf :: SDomainConfiguration dom conf -> Integer
periodOf SDomainConfiguration{sPeriod = period} = snatToInteger period

-- >>> shown 12 (resetGlitchFilter d2 xilinx (wave "110010011011"))
-- "111111000001"
-- >>> [shown 8 (E.holdReset xilinx enableGen d2 (wave "00001")), shown 8 (E.holdReset systemClockGen enableGen d2 (wave "00001"))]
-- ["11001110","11001110"]
-- >>> fmap (shown @XilinxSystem 4) [E.orReset (wave "011") (wave "001"), E.andReset (wave "011") (wave "001"), E.noReset]
-- ["0110","0010","0000"]
-- >>> shown 4 (E.registerSyncReset xilinx (wave "01") enableGen True)
-- "1010"
-- >>> shown 7 (snd (altpllSync systemClockGen (wave "111") :: (Clock System, Reset System)))
-- "1111100"
-- >>> [shown 7 (snd (generate' systemClockGen (wave "11") :: (Clock System, Reset System))) | generate' <- [alteraPllSync, clockWizard]]
-- ["1111000","1111000"]
-- >>> [E.sampleN 3 (snd (generate' xilinx (wave "01") :: (Clock System, Signal System Bool))) | generate' <- [unsafeAltpll, unsafeAlteraPll, unsafeClockWizard]]
-- [[True,False,True],[True,False,True],[True,False,True]]
-- >>> fmap (shown @System 4) [E.unsafeOrReset (wave "011") (wave "001"), E.unsafeAndReset (wave "011") (wave "001")]
-- ["0110","0010"]
-- >>> fmap (shown 12) [E.unsafeResetGlitchFilter d2 xilinx (wave "110010011011"), E.resetGlitchFilterWithReset d2 xilinx (wave "00000001") (wave "")]
-- ["111111000001","111100001111"]
-- >>> (E.sampleN 2 (unsafeToActiveLow (wave @System "10")), shown @System 2 (unsafeFromActiveLow (fromList [True, False])))
-- ([False,True],"01")
-- >>> sampleN @System 4 (bundle (mealySB (\(a, b) -> state (\s -> ((s, a), s + b))) (0 :: Int) (pure 'a', pure 2)))
-- [(0,'a'),(0,'a'),(2,'a'),(4,'a')]
-- >>> (hzToFs 1e9, fsToHz (mapFemtoseconds (* 2) (Femtoseconds 1000)) :: Double, clockToDiffClock xilinx)
-- (Femtoseconds 1000000,5.0e11,<DiffClock: XilinxSystem>)
-- >>> L.take 4 (clockTicksEither (Left 2) (Left 3))
-- [ClockAB,ClockA,ClockB,ClockA]

-- Two cycles of half the period, and then one of the whole.
periods :: Signal System Femtoseconds
periods = fromList (cycle (fmap Femtoseconds [5_000_000, 5_000_000, 10_000_000]))

-- >>> [L.take 5 (clockTicks clk xilinx) | clk <- [dynamicClockGen periods, tbDynamicClockGen periods (pure True)]]
-- [[ClockAB,ClockA,ClockAB,ClockAB,ClockA],[ClockAB,ClockA,ClockAB,ClockAB,ClockA]]
-- >>> [maybeX (const "X") show (f (Just a)) | f <- [toMaybeX . fmap (const 0), hasXToMaybeX, hasUndefinedToMaybeX], a <- [1, errorX "" :: Int]]
-- ["Just 0","Just 0","Just 1","X","Just 1","X"]
-- >>> (sampleN @System 2 (markDebug (annotateReg (Attr "keep" :> Nil) (register 'a' (pure 'b')))), foldMap1 show (1 :> 2 :> Nil :: Vec 2 Int))
-- ("aa","12")
-- >>> clashCompileError "not here" :: Int
-- *** error
-- >>> E.sampleN 3 (snd (altpll @System (SSymbol @"pll") systemClockGen (wave "01")))
-- [True,False,True]
