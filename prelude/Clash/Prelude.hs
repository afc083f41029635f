-- | Everything for designs with hidden clocks, resets and enables.
module Clash.Prelude (module Exported) where

import Clash.Class.AutoReg as Exported (AutoReg, deriveAutoReg)
import Clash.Class.Exp as Exported
import Clash.Class.Parity as Exported
import Clash.Magic as Exported
import Clash.Prelude.BlockRam as Exported
import Clash.Prelude.BlockRam.File as Exported (blockRamFile, blockRamFilePow2)
import Clash.Prelude.Circuits as Exported
import Clash.Prelude.ROM.File as Exported (asyncRomFile, asyncRomFilePow2, romFile, romFilePow2)
import Clash.Prelude.Safe as Exported hiding (HiddenClockName, HiddenEnableName, HiddenResetName)
import Clash.Signal.Trace as Exported
import Data.Default.Class as Exported
import Data.Kind as Exported (Constraint, Type)
import Language.Haskell.TH.Syntax as Exported (Lift (lift, liftTyped))
