-- | Block RAMs whose contents come from a file.
module Clash.Prelude.BlockRam.File (blockRamFile, blockRamFilePow2, Explicit.memFile) where

import qualified Clash.Explicit.BlockRam.File as Explicit
import Clash.Promoted.Nat (SNat)
import Clash.Signal
import GHC.TypeLits hiding (SNat)
import GHC.Types (BitVector, Unsigned)
import Prelude

blockRamFile
  :: forall m addr dom n. (KnownNat m, Enum addr, HiddenClock dom, HiddenEnable dom)
  => SNat n -> FilePath -> Signal dom addr -> Signal dom (Maybe (addr, BitVector m)) -> Signal dom (BitVector m)
blockRamFile = Explicit.blockRamFile hasClock hasEnable

blockRamFilePow2
  :: forall dom n m. (KnownNat m, KnownNat n, HiddenClock dom, HiddenEnable dom)
  => FilePath -> Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, BitVector m)) -> Signal dom (BitVector m)
blockRamFilePow2 = Explicit.blockRamFilePow2 hasClock hasEnable
