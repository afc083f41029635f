-- The operations of the internal modules of the sized numbers.
module InternalExamples where

import Clash.Prelude
import qualified Clash.Sized.Internal.BitVector as B
import qualified Clash.Sized.Internal.Index as I
import qualified Clash.Sized.Internal.Signed as S
import qualified Clash.Sized.Internal.Unsigned as U

bits :: BitVector 5
bits = 0b10110

-- >>> (bits B.+# 11, bits B.-# 23, bits B.*# 3, B.quot# bits 4, B.rem# bits 4, B.negate# bits)
-- (0b0_0001,0b1_1111,0b0_0010,0b0_0101,0b0_0010,0b0_1010)
-- >>> [f bits 22 | f <- [B.eq#, B.neq#, B.lt#, B.le#, B.gt#, B.ge#]]
-- [True,False,False,True,False,True]
-- >>> [f high low | f <- [B.eq##, B.neq##, B.lt##, B.le##, B.gt##, B.ge##]]
-- [False,True,False,False,True,True]
-- >>> ([f high low | f <- [B.and##, B.or##, B.xor##]], B.complement## high, B.toEnum## 1, B.pack# high, B.unpack# 0)
-- ([0,1,1],0,1,0b1,0)
-- >>> ([f bits 3 | f <- [B.and#, B.or#, B.xor#]], [f bits 2 | f <- [B.shiftL#, B.shiftR#, B.rotateL#, B.rotateR#]])
-- ([0b0_0010,0b1_0111,0b1_0101],[0b1_1000,0b0_0101,0b1_1010,0b1_0101])
-- >>> (B.plus# bits bits, B.minus# (1 :: BitVector 2) bits, B.times# bits bits, B.complement# bits, B.maxBound# `asTypeOf` bits)
-- (0b10_1100,0b10_1011,0b01_1110_0100,0b0_1001,0b1_1111)
-- >>> (B.index# bits 1, B.replaceBit# bits 0 1, B.msb# bits, B.lsb# bits, B.slice# bits d3 d1, B.setSlice# d5 bits d1 d0 1)
-- (1,0b1_0111,1,0,0b011,0b1_0101)
-- >>> (B.split# bits :: (BitVector 2, BitVector 3), B.truncateB# bits :: BitVector 2, B.toInteger# bits, B.fromEnum# bits)
-- ((0b10,0b110),0b10,22,22)
-- >>> (B.popCountBV bits, B.countLeadingZerosBV bits, B.countTrailingZerosBV bits, [f bits | f <- [B.reduceAnd#, B.reduceOr#, B.reduceXor#]])
-- (3,0,1,[0,1,1])
-- >>> (B.fromInteger# 5 2 :: BitVector 3, B.BV 1 6 :: BitVector 3, B.undefined# :: BitVector 2, B.isLike# bits (B.BV 3 20))
-- (0b.1.,0b11.,0b..,True)
-- >>> case B.BV 1 6 :: BitVector 3 of B.BV mask value -> (mask, value)
-- (1,6)
-- >>> (B.enumFrom# (30 :: BitVector 5), B.enumFromTo# 21 bits, B.enumFromThen# bits 10, B.enumFromThenTo# 10 20 bits)
-- ([0b1_1110,0b1_1111],[0b1_0101,0b1_0110],[0b1_0110,0b0_1010],[0b0_1010,0b1_0100])
-- >>> (U.pack# (5 :: Unsigned 3), U.unpack# bits, U.resize# (5 :: Unsigned 3) :: Unsigned 2, U.unsigned8toWord8 200, U.U 3 :: Unsigned 2)
-- (0b101,22,1,200,3)
-- >>> (S.unpack# bits, S.abs# (-3 :: Signed 3), S.div# (-3 :: Signed 3) 2, S.mod# (-3 :: Signed 3) 2, S.minBoundSym# :: Signed 3)
-- (-10,3,-2,1,-3)
-- >>> (S.resize# (12 :: Signed 8) :: Signed 4, S.truncateB# (12 :: Signed 8) :: Signed 4, S.unsafeToInteger (-2 :: Signed 2))
-- (4,-4,-2)
-- >>> (I.pack# (4 :: Index 5), I.unpack# 4 :: Index 5, I.size# (0 :: Index 5), I.resize# (4 :: Index 5) :: Index 9, I.I 2 :: Index 3)
-- (0b100,4,3,4,2)
