-- | Converting values to and from their bits.
module Clash.Class.BitPack
  ( BitPack (..), bitCoerce, bitCoerceMap, boolToBV, boolToBit, bitToBool, isLike, packXWith
  , module Clash.Class.BitPack.BitIndex, module Clash.Class.BitPack.BitReduction
  ) where

import Clash.Class.BitPack.BitIndex
import Clash.Class.BitPack.BitReduction
import Clash.Class.BitPack.Internal
