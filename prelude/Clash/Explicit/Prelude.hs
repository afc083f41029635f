-- | Everything for designs with explicit clocks, resets and enables.
module Clash.Explicit.Prelude (module Exported) where

import Clash.Class.AutoReg as Exported
import Clash.Class.Exp as Exported
import Clash.Explicit.BlockRam as Exported (ResetStrategy (..), blockRam1, blockRamU)
import Clash.Explicit.BlockRam.File as Exported (blockRamFile, blockRamFilePow2)
import Clash.Explicit.Circuits as Exported
import Clash.Explicit.Prelude.Safe as Exported
import Clash.Explicit.ROM.File as Exported (romFile, romFilePow2)
import Clash.Explicit.Reset as Exported
import Clash.Explicit.Testbench as Exported (assert, outputVerifier', stimuliGenerator)
import Clash.Magic as Exported
import Clash.Prelude.ROM.File as Exported (asyncRomFile, asyncRomFilePow2)
import Clash.Signal.Trace as Exported
import Data.Default.Class as Exported
import Language.Haskell.TH.Syntax as Exported (Lift (lift, liftTyped))
