-- | Delayed signals with explicit clocks.
module Clash.Explicit.Signal.Delayed
  ( DSignal, toSignal, fromSignal, unsafeFromSignal, dfromList, dfromList_lazy, feedback, antiDelay, forward
  , delayed, delayedI, delayN, delayI, delayedFold
  ) where

import Clash.Explicit.Signal
import Clash.HaskellPrelude
import Clash.Promoted.Nat
import Clash.Signal.Delayed.Internal
import Clash.Sized.Vector (Vec, foldl, map, repeat, replicate)
import Clash.Sized.Vector.Internal (reduce)
import Clash.XException (NFDataX)
import Control.Applicative (liftA2)
import GHC.TypeLits hiding (SNat)

-- | A chain of registers with these reset values, the first nearest to the input.
delayed
  :: forall dom a n d. (KnownDomain dom, KnownNat d, NFDataX a)
  => Clock dom -> Reset dom -> Enable dom -> Vec d a -> DSignal dom n a -> DSignal dom (n + d) a
delayed clk rst en values input = DSignal (foldl (flip (register clk rst en)) (toSignal input) values)

delayedI
  :: forall d dom a n. (KnownNat d, KnownDomain dom, NFDataX a)
  => Clock dom -> Reset dom -> Enable dom -> a -> DSignal dom n a -> DSignal dom (n + d) a
delayedI clk rst en value = delayed clk rst en (repeat @d value)

-- | A chain of registers without reset.
delayN
  :: forall dom a d n. (KnownDomain dom, NFDataX a)
  => SNat d -> a -> Enable dom -> Clock dom -> DSignal dom n a -> DSignal dom (n + d) a
delayN cycles value en clk input = DSignal (foldl (flip (delay clk en)) (toSignal input) (replicate cycles value))

delayI
  :: forall d n a dom. (NFDataX a, KnownDomain dom, KnownNat d)
  => a -> Enable dom -> Clock dom -> DSignal dom n a -> DSignal dom (n + d) a
delayI = delayN (SNat @d)

-- | A tree of the operation, with the given delay after each level.
delayedFold
  :: forall dom n delay k a. (NFDataX a, KnownDomain dom, KnownNat delay, KnownNat k)
  => SNat delay -> a -> (a -> a -> a) -> Enable dom -> Clock dom
  -> Vec (2 ^ k) (DSignal dom n a) -> DSignal dom (n + delay * k) a
delayedFold cycles value f en clk inputs = DSignal (reduce stage (map toSignal inputs))
  where stage left right = toSignal (delayN cycles value en clk (fromSignal (liftA2 f left right)))
