-- | What the modules of the number wrappers need in scope.
module Clash.Num.Internal
  ( module Clash.Class.Num, module Prelude, BitPack (..), Bits, FiniteBits, Compose (..), NFData, NFDataX, Parity (..)
  , Resize (..), ShowX, overflowsDivision
  ) where

import Clash.Class.BitPack (BitPack (..))
import Clash.Class.Num
import Clash.Class.Parity (Parity (..))
import Clash.Class.Resize (Resize (..))
import Clash.XException (NFDataX, ShowX)
import Control.DeepSeq (NFData)
import Data.Bits (Bits, FiniteBits)
import Data.Functor.Compose (Compose (..))
import Prelude hiding (even, odd)

-- | Only the lowest value of a signed type, divided by -1, has a quotient out of range.
overflowsDivision :: (Integral a, Bounded a) => a -> a -> Bool
overflowsDivision a b = toInteger (minBound `asTypeOf` a) < 0 && a == minBound && toInteger b == -1
