{-# LANGUAGE CPP #-}

-- | Bits, and vectors of bits in which each may be undefined.
module Clash.Sized.BitVector
  ( Bit, BitVector, high, low, size#, maxIndex#, (++#), module Clash.Splices.Bits
#if MIN_VERSION_clash_prelude(1,8,0)
  , (+>>.), (.<<+)
#endif
  ) where

import Clash.Sized.Internal.BitVector
import Clash.Splices.Bits
