{-# LANGUAGE CPP #-}

-- | Block RAMs. A read takes one cycle, and gives the word from before a write in that cycle.
module Clash.Prelude.BlockRam
  (blockRam, blockRamPow2, blockRamU, blockRam1, ResetStrategy (..), readNew, trueDualPortBlockRam, RamOp (..)) where

import Clash.Explicit.BlockRam (RamOp (..), ResetStrategy (..))
import qualified Clash.Explicit.BlockRam as Explicit
import Clash.Promoted.Nat (SNat)
import Clash.Signal
import Clash.XException (NFDataX)
import GHC.TypeLits hiding (SNat)
import GHC.Types (Index, Unsigned, Vec)
import Prelude

blockRam
  :: forall dom a addr n. (HiddenClock dom, HiddenEnable dom, NFDataX a, Enum addr)
  => Vec n a -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
blockRam = Explicit.blockRam hasClock hasEnable

blockRamPow2
  :: forall dom a n. (HiddenClock dom, HiddenEnable dom, NFDataX a, KnownNat n)
  => Vec (2 ^ n) a -> Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, a)) -> Signal dom a
blockRamPow2 = blockRam

blockRamU
#if MIN_VERSION_clash_prelude(1,10,0)
  :: forall n dom a r addr. (HiddenClockResetEnable dom, NFDataX a, Enum addr)
  => ResetStrategy r (Index n -> a) -> SNat n -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
#else
  :: forall n dom a r addr. (HiddenClockResetEnable dom, NFDataX a, Enum addr, 1 <= n)
  => ResetStrategy r -> SNat n -> (Index n -> a) -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
#endif
blockRamU = Explicit.blockRamU hasClock hasReset hasEnable

blockRam1
#if MIN_VERSION_clash_prelude(1,10,0)
  :: forall n dom a r addr. (HiddenClockResetEnable dom, NFDataX a, Enum addr)
  => ResetStrategy r () -> SNat n -> a -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
#else
  :: forall n dom a r addr. (HiddenClockResetEnable dom, NFDataX a, Enum addr, 1 <= n)
  => ResetStrategy r -> SNat n -> a -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
#endif
blockRam1 = Explicit.blockRam1 hasClock hasReset hasEnable

readNew
  :: forall dom a addr. (HiddenClockResetEnable dom, NFDataX a, Eq addr)
  => (Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a)
  -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
readNew = Explicit.readNew hasClock hasReset hasEnable

trueDualPortBlockRam
  :: forall nAddrs dom a. (KnownNat nAddrs, HiddenClock dom, NFDataX a)
  => Signal dom (RamOp nAddrs a) -> Signal dom (RamOp nAddrs a) -> (Signal dom a, Signal dom a)
trueDualPortBlockRam = Explicit.trueDualPortBlockRam hasClock hasClock
