-- | Bits, and vectors of bits in which each may be undefined.
module Clash.Sized.BitVector (Bit, BitVector, high, low, size#, maxIndex#, (++#), module Clash.Splices.Bits) where

import Clash.Sized.Internal.BitVector
import Clash.Splices.Bits
