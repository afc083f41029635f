-- | Delayed signals with hidden clocks.
module Clash.Signal.Delayed
  ( DSignal, toSignal, fromSignal, unsafeFromSignal, dfromList, dfromList_lazy, feedback, antiDelay, forward
  , delayed, delayedI, delayN, delayI, delayedFold
  ) where

import qualified Clash.Explicit.Signal.Delayed as Explicit
import Clash.Promoted.Nat (SNat)
import Clash.Signal
import Clash.Signal.Delayed.Internal
import Clash.Sized.Vector (Vec)
import Clash.XException (NFDataX)
import GHC.TypeLits hiding (SNat)

delayed
  :: forall d dom a n. (KnownNat d, HiddenClockResetEnable dom, NFDataX a)
  => Vec d a -> DSignal dom n a -> DSignal dom (n + d) a
delayed = Explicit.delayed hasClock hasReset hasEnable

delayedI
  :: forall d a dom n. (KnownNat d, NFDataX a, HiddenClockResetEnable dom)
  => a -> DSignal dom n a -> DSignal dom (n + d) a
delayedI = Explicit.delayedI @d hasClock hasReset hasEnable

delayN
  :: forall dom a d n. (HiddenClock dom, HiddenEnable dom, NFDataX a)
  => SNat d -> a -> DSignal dom n a -> DSignal dom (n + d) a
delayN cycles value = Explicit.delayN cycles value hasEnable hasClock

delayI
  :: forall d n a dom. (HiddenClock dom, HiddenEnable dom, NFDataX a, KnownNat d)
  => a -> DSignal dom n a -> DSignal dom (n + d) a
delayI value = Explicit.delayI @d value hasEnable hasClock

delayedFold
  :: forall dom n delay k a. (HiddenClock dom, HiddenEnable dom, NFDataX a, KnownNat delay, KnownNat k)
  => SNat delay -> a -> (a -> a -> a) -> Vec (2 ^ k) (DSignal dom n a) -> DSignal dom (n + delay * k) a
delayedFold cycles value f = Explicit.delayedFold @dom @n @delay @k cycles value f hasEnable hasClock
