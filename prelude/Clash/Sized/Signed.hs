-- | Two's complement numbers of @n@ bits, which wrap around.
module Clash.Sized.Signed (Signed) where

import Clash.Sized.Internal.Arithmetic ()
import GHC.Types (Signed)
