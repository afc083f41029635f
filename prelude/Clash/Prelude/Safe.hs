-- | The part of "Clash.Prelude" that Safe Haskell allows.
module Clash.Prelude.Safe (module Exported) where

import Clash.Hidden as Exported
import Clash.Prelude.BlockRam as Exported (RamOp (..), blockRam, blockRamPow2, readNew, trueDualPortBlockRam)
import Clash.Prelude.BlockRam.Blob as Exported
import Clash.Prelude.Circuits as Exported (isFalling, isRising, oscillate, registerB, riseEvery)
import Clash.Prelude.Common as Exported
import Clash.Prelude.Mealy as Exported
import Clash.Prelude.Moore as Exported (moore, mooreB)
import Clash.Prelude.RAM as Exported
import Clash.Prelude.ROM as Exported (rom, romPow2)
import Clash.Prelude.ROM.Blob as Exported (romBlob, romBlobPow2)
import Clash.Signal as Exported
import Clash.Signal.Delayed as Exported
