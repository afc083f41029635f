-- | All the bits of a value reduced to one.
module Clash.Class.BitPack.BitReduction where

import Clash.Class.BitPack.Internal (BitPack (..))
import GHC.Prim
import GHC.Types (Bit)

reduceAnd, reduceOr, reduceXor :: BitPack a => a -> Bit
reduceAnd a = primReduceAnd (pack a)
reduceOr a = primReduceOr (pack a)
reduceXor a = primReduceXor (pack a)
