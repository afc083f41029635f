-- | State machines whose output depends on the state alone.
module Clash.Prelude.Moore (moore, mooreB, medvedev, medvedevB) where

import qualified Clash.Explicit.Moore as Explicit
import Clash.Signal
import Clash.XException (NFDataX)

moore :: (HiddenClockResetEnable dom, NFDataX s) => (s -> i -> s) -> (s -> o) -> s -> Signal dom i -> Signal dom o
moore = Explicit.moore hasClock hasReset hasEnable

mooreB
  :: forall dom s i o. (HiddenClockResetEnable dom, NFDataX s, Bundle i, Bundle o)
  => (s -> i -> s) -> (s -> o) -> s -> Unbundled dom i -> Unbundled dom o
mooreB = Explicit.mooreB @dom hasClock hasReset hasEnable

medvedev :: (HiddenClockResetEnable dom, NFDataX s) => (s -> i -> s) -> s -> Signal dom i -> Signal dom s
medvedev = Explicit.medvedev hasClock hasReset hasEnable

medvedevB
  :: forall dom s i. (HiddenClockResetEnable dom, NFDataX s, Bundle i, Bundle s)
  => (s -> i -> s) -> s -> Unbundled dom i -> Unbundled dom s
medvedevB = Explicit.medvedevB @dom hasClock hasReset hasEnable
