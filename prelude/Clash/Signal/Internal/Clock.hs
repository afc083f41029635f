{-# LANGUAGE AllowAmbiguousTypes, CPP, PatternSynonyms, RankNTypes, ViewPatterns #-}

-- | What a simulation knows of a clock, and the clocks of test benches.
module Clash.Signal.Internal.Clock
  ( clockTag, clockGen, tbClockGen, crossing
#if MIN_VERSION_clash_prelude(1,8,0)
  , Clock (Clock, clockTag, clockPeriods), ClockN (..), DiffClock (..), dynamicClockGen, tbDynamicClockGen
  , Femtoseconds (..), mapFemtoseconds, hzToFs, fsToHz, ClockAB (..), clockTicks, clockTicksEither
#else
  , Clock (Clock)
#endif
  ) where

import Clash.Annotations.Primitive (hasBlackBox)
import Clash.NamedTypes
import Clash.Promoted.Symbol
import Clash.Signal.Internal.Domain
import Clash.Signal.Internal.Settings
import Clash.Signal.Internal.Ticks
import Clash.XException (NFDataX)
import Control.DeepSeq (NFData)
import Data.Coerce (coerce)
import Data.Int (Int64)
import Data.Ratio (Ratio)
import GHC.Generics (Generic)
import GHC.Prim (primClock, primResample, primSignalPure, primSymbolValue)
import GHC.TypeLits (KnownSymbol, Symbol)
import GHC.Types (Clock (..), Natural, Signal)
import Language.Haskell.TH.Syntax (Lift)
import Prelude

instance Show (Clock dom) where
  show clk = "<Clock: " ++ primSymbolValue @dom ++ (if varies clk then " (dynamic)>" else ">")

foreign import prim "withDictionary" withSymbolValue :: forall (s :: Symbol) r. (KnownSymbol s => r) -> String -> r

tagOf :: forall dom. Clock dom -> SSymbol dom
tagOf _ = withSymbolValue @dom SSymbol (primSymbolValue @dom)

-- | For simulation and test benches.
clockGen :: KnownDomain dom => Clock dom
clockGen = primClock

-- | Runs while the signal is high.
tbClockGen :: forall testDom. KnownDomain testDom => Signal testDom Bool -> Clock testDom
tbClockGen = stoppableClock# (periodOf @testDom) (onRisingEdge @testDom)

-- | Takes the period and whether the active edge rises. The HDL simulation ends when the signal goes low.
stoppableClock# :: Integer -> Bool -> Signal dom Bool -> Clock dom
stoppableClock# _ _ _ = primClock
{-# NOINLINE stoppableClock# #-}
{-# ANN stoppableClock# hasBlackBox #-}

-- | A bare wire from the first clock's domain to the second's.
crossing
  :: forall domA domB a. (KnownDomain domA, KnownDomain domB) => Clock domA -> Clock domB -> Signal domA a -> Signal domB a
crossing source target
  | varies source || varies target = resampleBy (clockTicks source target)
  | otherwise = primResample (periodOf @domA) (periodOf @domB)

clockTicks :: forall domA domB. (KnownDomain domA, KnownDomain domB) => Clock domA -> Clock domB -> [ClockAB]
clockTicks a b = clockTicksEither (periodsOr (periodOf @domA) a) (periodsOr (periodOf @domB) b)

{-# COMPLETE Clock #-}

#if MIN_VERSION_clash_prelude(1,8,0)
pattern Clock :: SSymbol dom -> Maybe (Signal dom Femtoseconds) -> Clock dom
pattern Clock {clockTag, clockPeriods} <- ((\clk -> (tagOf clk, coerce (varyingPeriods clk))) -> (clockTag, clockPeriods))
  where Clock _ periods = maybe primClock (VaryingClock# . coerce) periods

newtype Femtoseconds = Femtoseconds { unFemtoseconds :: Int64 }
  deriving (Eq, Ord, Generic, Lift)
  deriving anyclass (NFData, NFDataX)

instance Show Femtoseconds where
  showsPrec d (Femtoseconds time) = showParen (d > 10) (showString "Femtoseconds " . showsPrec 11 time)

mapFemtoseconds :: (Int64 -> Int64) -> Femtoseconds -> Femtoseconds
mapFemtoseconds f = Femtoseconds . f . unFemtoseconds

-- | The period, rounded down.
hzToFs :: Ratio Natural -> Femtoseconds
hzToFs frequency = Femtoseconds (floor (1_000_000_000_000_000 / frequency))

fsToHz :: Fractional a => Femtoseconds -> a
fsToHz (Femtoseconds period) = 1_000_000_000_000_000 / fromIntegral period

-- | The signal's value before an active edge is the time from that edge to the next.
dynamicClockGen :: KnownDomain dom => Signal dom Femtoseconds -> Clock dom
dynamicClockGen periods = tbDynamicClockGen periods (primSignalPure True)

tbDynamicClockGen :: forall dom. KnownDomain dom => Signal dom Femtoseconds -> Signal dom Bool -> Clock dom
tbDynamicClockGen periods = varyingClock# (onRisingEdge @dom) (coerce periods)

varyingClock# :: Bool -> Signal dom Int64 -> Signal dom Bool -> Clock dom
varyingClock# _ periods _ = VaryingClock# periods
{-# NOINLINE varyingClock# #-}
{-# ANN varyingClock# hasBlackBox #-}

-- | The inverted wire of a differential clock.
newtype ClockN (dom :: Domain) = ClockN (Clock dom)

data DiffClock (dom :: Domain) = DiffClock ("p" ::: Clock dom) ("n" ::: ClockN dom)

instance Show (ClockN dom) where show _ = "<ClockN: " ++ primSymbolValue @dom ++ ">"
instance Show (DiffClock dom) where show _ = "<DiffClock: " ++ primSymbolValue @dom ++ ">"
#else
pattern Clock :: SSymbol dom -> Clock dom
pattern Clock tag <- (tagOf -> tag) where Clock _ = primClock

clockTag :: Clock dom -> SSymbol dom
clockTag = tagOf
#endif
