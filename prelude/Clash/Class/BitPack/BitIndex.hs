-- | Single bits and slices of any value that packs. Bit 0 is the least significant.
module Clash.Class.BitPack.BitIndex where

import Clash.Class.BitPack.Internal (BitPack (..))
import Clash.Promoted.Nat.Internal (SNat, natInt)
import Clash.Sized.Internal.BitVector (Bit, BitVector, lsb#, msb#)
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import Prelude

(!) :: (BitPack a, Enum i) => a -> i -> Bit
a ! i = primSlice (pack a) (fromEnum i)

msb, lsb :: BitPack a => a -> Bit
msb a = msb# (pack a)
lsb a = lsb# (pack a)

replaceBit :: (BitPack a, Enum i) => i -> Bit -> a -> a
replaceBit i b a = unpack (primSetSlice (pack a) (fromEnum i) b)

-- | The bits from @m@ down to @n@.
slice :: forall a m i n. (BitPack a, BitSize a ~ (m + 1 + i)) => SNat m -> SNat n -> a -> BitVector (m + 1 - n)
slice _ _ a = primSlice (pack a) (natInt @n)

setSlice
  :: forall a m i n. (BitPack a, BitSize a ~ (m + 1 + i)) => SNat m -> SNat n -> BitVector (m + 1 - n) -> a -> a
setSlice _ _ bits a = unpack (primSetSlice (pack a) (natInt @n) bits)

split :: forall a m n. (BitPack a, BitSize a ~ (m + n), KnownNat n) => a -> (BitVector m, BitVector n)
split a = (primSlice bits (natInt @n), primSlice bits 0)
  where bits = pack a
