{-# LANGUAGE ImplicitParams, RankNTypes #-}

-- Ways to run a signal, the internal forms of registers, and test benches.
module SimulationExamples where

import qualified Clash.Explicit.DDR as E
import qualified Clash.Explicit.Moore as E
import qualified Clash.Explicit.Prelude as E
import qualified Clash.Explicit.Testbench as E
import Clash.Prelude
import Clash.Prelude.DataFlow
import Clash.Prelude.Moore (medvedevB)
import Clash.Prelude.Testbench (assertBitVector)
import Clash.Signal.BiSignal
import Clash.Signal.Bundle (vecBundle#)
import qualified Clash.Signal.Delayed.Internal as D
import qualified Clash.Signal.Internal as I
import Control.Arrow.Transformer.Automaton (Automaton (..))
import Data.Functor.Identity
import qualified Data.List as L

createDomain vSystem{vName = "Fast", vPeriod = 5000}

clk :: Clock System
clk = clockGen

ramp :: Signal dom Int
ramp = fromList [1 ..]

pulse :: Reset System
pulse = unsafeFromHighPolarity (fromList (cycle [False, False, True, False, False]))

first6 :: Signal dom a -> [a]
first6 = E.sampleN_lazy 6

-- >>> (L.take 3 (sampleWithReset @System d2 (register 0 ramp)), L.take 3 (simulateWithReset @System d2 9 (register 0) [1 :: Int ..]))
-- ([0,3,4],[0,1,2])
-- >>> (L.take 3 (sample_lazy @System (register 0 ramp)), L.take 2 (simulateB_lazy @System (\(a, b) -> (b, register 0 a)) (L.zip [1 :: Int ..] "abc")))
-- ([0,0,2],[('a',0),('b',1)])
-- >>> L.take 3 (E.simulateB_lazy @(Int, Int) @Int @System @System (uncurry (+)) [(n, n) | n <- [1 ..]])
-- [2,4,6]

steps :: Automaton (->) a b -> [a] -> [b]
steps _ [] = []
steps (Automaton step) (input : later) = case step input of (output, next) -> output : steps next later

-- >>> steps (signalAutomaton @System (register 0)) [1, 2, 3, 4 :: Int]
-- [0,0,2,3]
-- >>> sampleN @System 4 (hideReset (\rst -> hideEnable (\en -> E.register hasClock rst en 0 ramp)))
-- [0,0,2,3]
-- >>> sampleN @System 5 (exposeEnable (register 0 ramp) (toEnable (odd <$> ramp)))
-- [0,0,0,3,3]
-- >>> (expose @"width" @Int (fromLabel @"width" + 1 :: Int) 7)
-- 8

accumulate :: (Int, Bool) -> (Int, Bool) -> (Int, Bool)
accumulate (total, _) (input, flag) = (total + input, flag)

-- >>> sampleN @System 4 (bundle (medvedevB accumulate (0, False) (ramp, pure True)))
-- [(0,False),(0,False),(2,True),(5,True)]
-- >>> first6 (fst (E.medvedevB clk pulse enableGen accumulate (0, False) (ramp, pure True)))
-- [0,1,0,0,4,9]

-- >>> first6 (I.joinSignal# (I.signal# (I.appSignal# (I.mapSignal# (+) ramp) (I.tail# ramp))) :: Signal System Int)
-- [3,5,7,9,11,13]
-- >>> (I.head# ramp, L.take 2 (I.foldr# (:) [] ramp), first6 (runIdentity (I.traverse# (Identity . negate) ramp)))
-- (1,[1,2],[-1,-2,-3,-4,-5,-6])
-- >>> [first6 (f clk pulse enableGen 7 0 ramp) | f <- [I.register#, I.asyncRegister#, I.syncRegister#]]
-- [[7,1,0,0,4,5],[7,1,0,0,4,5],[7,1,2,0,4,5]]
-- >>> (first6 (I.delay# clk enableGen 7 ramp), I.registerPowerup# clk 'a', I.clockTag clk, vDomain (I.knownDomainByName (SSymbol @"Fast")))
-- ([7,1,2,3,4,5],'a',SSymbol @"System",VDomainConfiguration {vName = "Fast", vPeriod = 5000, vActiveEdge = Rising, vResetKind = Asynchronous, vInitBehavior = Defined, vResetPolarity = ActiveHigh})
-- >>> (first6 (unsafeFromReset (I.invertReset pulse)), first6 (unsafeToLowPolarity pulse))
-- ([True,True,False,True,True,True],[True,True,False,True,True,True])
-- >>> (first6 (vecBundle# (ramp :> negate ramp :> Nil)), first6 (toSignal (D.unsafeFromSignal ramp + D.dfromList_lazy [10, 20 ..])))
-- ([1 :> -1 :> Nil,2 :> -2 :> Nil,3 :> -3 :> Nil,4 :> -4 :> Nil,5 :> -5 :> Nil,6 :> -6 :> Nil],[11,22,33,44,55,66])
-- >>> [first6 (f ramp) | f <- [traceSignal @System "a", traceSignal1 "b"]]
-- [[1,2,3,4,5,6],[1,2,3,4,5,6]]
-- >>> [first6 (head <$> f (repeat @2 <$> ramp)) | f <- [traceVecSignal @System "c", traceVecSignal1 "d"]]
-- [[1,2,3,4,5,6],[1,2,3,4,5,6]]
-- >>> case pullUpMode (veryUnsafeToBiSignalIn mempty :: BiSignalIn 'PullDown System 1) of SPullDown -> "down"
-- "down"

-- >>> first6 (E.ddrIn# clk resetGen enableGen (-1) (-2) (-3) (ramp @Fast))
-- [(-1,-2),(-1,-2),(-3,3),(4,5),(6,7),(8,9)]
-- >>> E.sampleN 8 (E.ddrOut# clk resetGen enableGen 0 ramp (negate ramp) :: Signal Fast Int)
-- [0,0,0,2,-2,3,-3,4]

expected :: Vec 3 (BitVector 2)
expected = 1 :> 2 :> 3 :> Nil

actual :: Signal System (BitVector 2)
actual = E.stimuliGenerator clk resetGen expected

-- >>> [first6 (verify clk resetGen expected actual) | verify <- [E.outputVerifier, E.outputVerifierBitVector]]
-- [[False,False,False,False,True,True],[False,False,False,False,True,True]]
-- >>> first6 (E.outputVerifierWith (\_ _ got wanted done -> done .||. got ./=. wanted) clk resetGen (reverse expected) actual)
-- [True,True,False,True,True,True]
-- >>> sampleN @System 2 (assertBitVector "same" actual actual ramp)
-- [1,2]
-- >>> let (a, b) = E.biTbClockGen @System @System (pure True) in (a, b, E.tbClockGen @Fast (pure True), first6 (fromEnable E.tbEnableGen))
-- (<Clock: System>,<Clock: System>,<Clock: Fast>,[True,True,True,True,True,True])
-- >>> first6 (E.unsafeSimSynchronizer (clockGen @Fast) clk ramp)
-- [1,3,5,7,9,11]

type Flow i o = DataFlow System Bool Bool i o

flow :: Flow Int o -> [(o, Bool, Bool)]
flow (DF circuit) = first6 (bundle (circuit ramp (fromList (cycle [True, True, False])) (fromList (cycle [True, False]))))

summing :: Flow Int Int
summing = mealyDF clk (unsafeFromHighPolarity (pure False)) enableGen (\total input -> (total + input, total)) 0

halves :: DataFlow System (Bool, Bool) (Bool, Bool) (Int, Int) (Int, Int) -> [((Int, Int), (Bool, Bool), (Bool, Bool))]
halves (DF circuit) = E.sampleN 2 (bundle (circuit (bundle (ramp, ramp)) (pure (True, False)) (pure (False, True))))

-- >>> (flow summing, flow (liftDF (\input valid ready -> (negate input, ready, valid))))
-- ([(0,True,True),(1,True,False),(1,False,True),(1,True,False),(1,True,True),(6,False,False)],[(-1,True,True),(-2,False,True),(-3,True,False),(-4,False,True),(-5,True,True),(-6,False,False)])
-- >>> (halves (secondDF (pureDF negate)), halves (pureDF (* 2) `parDF` pureDF negate))
-- ([((1,-1),(True,False),(False,True)),((2,-2),(True,False),(False,True))],[((2,-1),(True,False),(False,True)),((4,-2),(True,False),(False,True))])
-- >>> flow (loopDF_nobuf (DF (\pair valid ready -> (bundle (snd <$> pair, ramp * 10), bundle (fst <$> valid, pure True), bundle (fst <$> ready, pure True)))))
-- [(10,True,True),(20,True,False),(30,False,True),(40,True,False),(50,True,True),(60,False,False)]
