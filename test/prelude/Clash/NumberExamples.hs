-- The sized numbers.
module NumberExamples where

import Clash.Prelude
import Data.Ix
import qualified Data.List as L

values :: (Enum a, Bounded a) => [a]
values = [minBound .. maxBound]

modes :: [SaturationMode]
modes = [SatWrap, SatBound, SatZero, SatSymmetric]

-- A checksum of every saturating operation on every pair of values.
saturations :: forall a. (SaturatingNum a, Integral a) => a -> Integer
saturations _ = L.foldl' (\total x -> (31 * total + toInteger x) `mod` 1000003) 0
  [ x | m <- modes, a <- values @a, b <- values
      , x <- [satAdd m a b, satSub m a b, satMul m a b, satSucc m a, satPred m a] ]

-- >>> (saturations (0 :: Unsigned 3), saturations (0 :: BitVector 2), saturations (0 :: Unsigned 1))
-- (205910,481626,794793)
-- >>> (saturations (0 :: Signed 3), saturations (0 :: Signed 2), saturations (0 :: Signed 1))
-- (139514,329071,937259)
-- >>> (saturations (0 :: Index 5), saturations (0 :: Index 4), saturations (0 :: Index 2), saturations (0 :: Index 1))
-- (169292,481626,794793,0)
-- >>> showX (satAdd SatError 7 (1 :: Signed 4), satSub SatError 1 (2 :: Index 3), satMul SatError 2 (3 :: Unsigned 3))
-- "(undefined,undefined,6)"
-- >>> (boundedAdd 7 (7 :: Signed 4), boundedSub 1 (2 :: Unsigned 4), boundedMul 3 (3 :: Index 7))
-- (7,0,6)
-- >>> (satSucc SatWrap maxBound :: Index (2 ^ 70 + 1), satPred SatWrap 0 :: Index (2 ^ 70 + 1))
-- (0,1180591620717411303424)
-- >>> (add (3 :: Unsigned 2) (7 :: Unsigned 3), sub (1 :: Unsigned 2) (2 :: Unsigned 2), mul (3 :: BitVector 2) (3 :: BitVector 2))
-- (10,7,0b1001)
-- >>> (add (-2 :: Signed 2) (-4 :: Signed 3), sub (-2 :: Signed 2) (1 :: Signed 2), mul (-2 :: Signed 2) (-2 :: Signed 2))
-- (-6,-3,4)
-- >>> (add (2 :: Index 3) (4 :: Index 5), sub (2 :: Index 3) (1 :: Index 5), mul (2 :: Index 3) (4 :: Index 5))
-- (6,1,8)
-- >>> ((3 :: Unsigned 2) ^ d3, (-2 :: Signed 2) ^ d3, (2 :: Index 3) ^ d4, (0 :: Unsigned 2) ^ d0)
-- (27,-8,16,1)
-- >>> (even (2 :: Unsigned 2), odd (-1 :: Signed 2), odd (0 :: Index 1), even (-3 :: Integer), odd True, odd (3 :: Int))
-- (True,True,False,False,True,True)

-- >>> (resize (12 :: Signed 8) :: Signed 4, truncateB (12 :: Signed 8) :: Signed 4, resize (-100 :: Signed 8) :: Signed 4)
-- (4,-4,-4)
-- >>> (resize (-1 :: Signed 4) :: Signed 0, resize (0 :: Signed 0) :: Signed 4, resize (-5 :: Signed 4) :: Signed 1)
-- (0,0,-1)
-- >>> (zeroExtend (-1 :: Signed 2) :: Signed 4, signExtend (-1 :: Signed 2) :: Signed 4, extend (-2 :: Signed 2) :: Signed 70)
-- (3,-1,-2)
-- >>> (signExtend (2 :: BitVector 2) :: BitVector 4, signExtend (2 :: Unsigned 2) :: Unsigned 4, resize (9 :: BitVector 4) :: BitVector 3)
-- (0b1110,2,0b001)
-- >>> showX (resize (5 :: Index 8) :: Index 3, resize (2 :: Index 8) :: Index 3, extend (2 :: Index 3) :: Index 9)
-- "(undefined,2,2)"
-- >>> (checkedResize (3 :: Unsigned 4) :: Unsigned 2, checkedTruncateB (-2 :: Signed 4) :: Signed 2)
-- (3,-2)
-- >>> checkedFromIntegral (300 :: Int) :: Unsigned 8
-- *** error

-- >>> [(quot a b, rem a b, div a b, mod a b) | a <- [-7, 7, -8], b <- [-2, 2, -1 :: Signed 4]]
-- [(3,-1,3,-1),(-3,-1,-4,1),(7,0,7,0),(-3,1,-4,-1),(3,1,3,1),(-7,0,-7,0),(4,0,4,0),(-4,0,-4,0),(-8,0,-8,0)]
-- >>> (abs (-8 :: Signed 4), signum (-3 :: Signed 4), signum (2 :: Index 3), negate (1 :: Unsigned 3), negate (1 :: Index 5))
-- (-8,-1,1,7,4)
-- >>> (minBound :: Signed 5, maxBound :: Signed 5, maxBound :: Index 9, maxBound :: BitVector 5, maxBound :: Unsigned 0)
-- (-16,15,8,0b1_1111,0)
-- >>> (values :: [Signed 2], [6, 4 ..] :: [Unsigned 3], [1, 3 ..] :: [Index 6], [2 ..] :: [BitVector 2])
-- ([-2,-1,0,1],[6,4,2,0],[1,3,5],[0b10,0b11])
-- >>> (succ (3 :: BitVector 2), pred (2 :: Index 3), toEnum 5 :: Signed 3, fromEnum (-3 :: Signed 3), toRational (2 :: Index 3))
-- (0b00,1,-3,-3,2 % 1)
-- >>> succ (3 :: Unsigned 2)
-- *** error
-- >>> (4 :: Index 5) + 1
-- *** undefined
-- >>> (compare (-1 :: Signed 2) 1, max (2 :: Index 3) 1, low < high, (3 :: BitVector 2) >= 3)
-- (LT,2,True,True)
-- >>> (range (1 :: Unsigned 2, 3), index (-2 :: Signed 3, 2) 1, inRange (1 :: Index 4, 2) 3, read "-3" :: Signed 4)
-- ([1,2,3],3,False,-3)
-- >>> (high + high, high * low, low - high, complement low, shiftL high 1, testBit high 1, popCount high, def :: Bit)
-- (0,0,1,1,0,False,1,0)

-- >>> [(shiftL a n, shiftR a n, rotateL a n, rotateR a n) | let a = -11 :: Signed 5, n <- [0, 1, 4, 5, 7]]
-- [(-11,-11,-11,-11),(10,-6,11,-6),(-16,-1,-6,11),(0,-1,-11,-11),(0,-1,-10,13)]
-- >>> [(shift a n, rotate a n) | let a = 0b1001_0110 :: BitVector 8, n <- [-9, -2, 3]]
-- [(0b0000_0000,0b0100_1011),(0b0010_0101,0b1010_0101),(0b1011_0000,0b1011_0100)]
-- >>> (setBit (0 :: Unsigned 4) 2, clearBit (-1 :: Signed 4) 3, complementBit (5 :: BitVector 3) 1, bit 3 :: Signed 4)
-- (4,7,0b111,-8)
-- >>> [(popCount a, countLeadingZeros a, countTrailingZeros a) | a <- [0, 1, 12, -1 :: Signed 7]]
-- [(0,7,7),(1,6,0),(2,3,2),(7,0,0)]
-- >>> (finiteBitSize (0 :: Index 9), isSigned (0 :: Signed 2), complement (3 :: Index 5), (6 :: Index 7) .&. 3, shiftR (6 :: Index 7) 1)
-- (4,True,4,2,3)
-- >>> (5 :: BitVector 10, 0 :: BitVector 0, Just (-1 :: Signed 3), (2 :: BitVector 2) ++# (1 :: BitVector 3))
-- (0b00_0000_0101,0,Just -1,0b1_0001)
-- >>> (size# (0 :: BitVector 7), maxIndex# (0 :: BitVector 7), bv2i (5 :: BitVector 3), fromSNat d3 :: Index 4)
-- (7,6,5,3)
