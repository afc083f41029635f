-- | ROMs whose contents come from a file.
module Clash.Prelude.ROM.File (asyncRomFile, asyncRomFilePow2, asyncRomFile#, romFile, romFilePow2, memFile) where

import Clash.Explicit.BlockRam.Internal (fileContents, memFile)
import qualified Clash.Explicit.ROM.File as Explicit
import Clash.Prelude.ROM (asyncRom)
import Clash.Promoted.Nat
import Clash.Signal
import GHC.TypeLits hiding (SNat)
import GHC.Types (BitVector, Unsigned)
import Prelude

asyncRomFile :: forall m addr n. (KnownNat m, Enum addr) => SNat n -> FilePath -> addr -> BitVector m
asyncRomFile size@SNat path = asyncRom (fileContents size path)

asyncRomFilePow2 :: forall n m. (KnownNat m, KnownNat n) => FilePath -> Unsigned n -> BitVector m
asyncRomFilePow2 = asyncRomFile (pow2SNat (SNat @n))

asyncRomFile# :: forall m n. KnownNat m => SNat n -> FilePath -> Int -> BitVector m
asyncRomFile# = asyncRomFile

romFile
  :: forall m n dom addr. (KnownNat m, KnownNat n, HiddenClock dom, HiddenEnable dom, Enum addr)
  => SNat n -> FilePath -> Signal dom addr -> Signal dom (BitVector m)
romFile = Explicit.romFile hasClock hasEnable

romFilePow2
  :: forall n m dom. (KnownNat m, KnownNat n, HiddenClock dom, HiddenEnable dom)
  => FilePath -> Signal dom (Unsigned n) -> Signal dom (BitVector m)
romFilePow2 = Explicit.romFilePow2 hasClock hasEnable
