-- | Unsigned numbers of @n@ bits, which wrap around.
module Clash.Sized.Unsigned (Unsigned) where

import Clash.Sized.Internal.Arithmetic ()
import GHC.Types (Unsigned)
