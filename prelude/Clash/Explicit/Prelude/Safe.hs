-- | The part of "Clash.Explicit.Prelude" that Safe Haskell allows.
module Clash.Explicit.Prelude.Safe (module Exported) where

import Clash.Explicit.BlockRam as Exported (RamOp (..), blockRam, blockRamPow2, readNew, trueDualPortBlockRam)
import Clash.Explicit.BlockRam.Blob as Exported (blockRamBlob, blockRamBlobPow2)
import Clash.Explicit.Circuits as Exported (isFalling, isRising, oscillate, registerB, riseEvery)
import Clash.Explicit.Mealy as Exported
import Clash.Explicit.Moore as Exported (moore, mooreB)
import Clash.Explicit.RAM as Exported (asyncRam, asyncRamPow2)
import Clash.Explicit.ROM as Exported (rom, romPow2)
import Clash.Explicit.ROM.Blob as Exported (romBlob, romBlobPow2)
import Clash.Explicit.Signal as Exported
import Clash.Explicit.Signal.Delayed as Exported
import Clash.Explicit.Synchronizer as Exported
import Clash.Prelude.Common as Exported
