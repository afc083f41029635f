-- | Registers that are split by field, so that a part without a meaningful value does not toggle.
module Clash.Class.AutoReg (AutoReg (..), deriveAutoReg) where

import Clash.Class.AutoReg.Internal
import Clash.Splices.AutoReg
