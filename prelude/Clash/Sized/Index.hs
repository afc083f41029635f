-- | The numbers from 0 to @n - 1@. A result outside that range is undefined.
module Clash.Sized.Index (Index, bv2i, fromSNat) where

import Clash.Sized.Internal.Index (Index, fromSNat)
import GHC.Prim (primConvert)
import GHC.TypeLits hiding (fromSNat)
import GHC.Types (BitVector)

bv2i :: KnownNat n => BitVector n -> Index (2 ^ n)
bv2i = primConvert
