module NumberExamples where

import Data.Bits
import Data.Complex
import Data.Int
import Data.Ix
import Data.Ratio
import Data.Word
import GHC.Float
import GHC.Natural
import Numeric
import Prelude

signPairs :: Num a => [(a, a)]
signPairs = [(7, 2), (-7, 2), (7, -2), (-7, -2), (6, -3), (0, 5)]

-- * Whole numbers
-- >>> [(quotRem a b, divMod a b) | (a, b) <- signPairs :: [(Integer, Integer)]]
-- [((3,1),(3,1)),((-3,-1),(-4,1)),((-3,1),(-4,-1)),((3,-1),(3,-1)),((-2,0),(-2,0)),((0,0),(0,0))]
-- >>> [(quot a b, rem a b, div a b, mod a b) | (a, b) <- signPairs :: [(Int8, Int8)]]
-- [(3,1,3,1),(-3,-1,-4,1),(-3,1,-4,-1),(3,-1,3,-1),(-2,0,-2,0),(0,0,0,0)]
-- >>> (127 + 1 :: Int8, 0 - 1 :: Word16, 2 ^ 64 :: Word64, 2 ^ 100 :: Integer, 3 ^ 0 :: Int, 3 ^ 13 :: Int)
-- (-128,65535,0,1267650600228229401496703205376,1,1594323)
-- >>> (abs minBound :: Int8, signum (-5) :: Int, signum 0 :: Int, signum 200 :: Word8, negate 1 :: Word8)
-- (-128,-1,0,1,255)
-- >>> (minBound, maxBound) :: ((Int, Int8, Int16, Int32, Word, Char), (Int64, Word8, Word16, Word32, Word64, Char))
-- ((-9223372036854775808,-128,-32768,-2147483648,0,'\NUL'),(9223372036854775807,255,65535,4294967295,18446744073709551615,'\1114111'))
-- >>> (fromIntegral (-7 :: Int8) :: Word16, fromIntegral (249 :: Word8) :: Int8, toInteger (maxBound :: Word64))
-- (65529,-7,18446744073709551615)
-- >>> (map even [-2 .. 2 :: Int], odd (255 :: Word8), gcd 12 (-18) :: Int, lcm 4 6 :: Int, gcd 0 0 :: Int,
-- ...   subtract 1 5)
-- ([True,False,True,False,True],True,6,12,0,4)
-- >>> (compare 1 (2 :: Word), max 3 (-4) :: Int, min 3 (-4) :: Int, 255 > (1 :: Word8), compare (1, 'b') (1, 'a'))
-- (LT,3,-4,True,GT)
-- >>> 2 ^ (-1) :: Int
-- *** error
-- >>> (minusNaturalMaybe 2 3, minusNaturalMaybe 3 2, powModNatural 7 222 10, naturalToWordMaybe (2 ^ 64))
-- (Nothing,Just 1,9,Nothing)

-- * Enumerations
-- >>> ([250 ..] :: [Word8], [5, 3 ..] :: [Word8], [-126, -127 ..] :: [Int8], [1, 4 .. 11] :: [Int], [3 .. 2] :: [Int])
-- ([250,251,252,253,254,255],[5,3,1],[-126,-127,-128],[1,4,7,10],[])
-- >>> (take 3 [10, 8 ..] :: [Integer], [4, 2 ..] :: [Natural], take 2 [maxBound - 1 ..] :: [Word64],
-- ...   take 2 [1, 1 .. 1])
-- ([10,8,6],[4,2,0],[18446744073709551614,18446744073709551615],[1,1])
-- >>> (['a' .. 'e'], ['e', 'c' .. 'a'], succ 'a', [False ..], [GT, EQ ..], [() ..], fromEnum GT, toEnum 65 :: Char)
-- ("abcde","eca",'b',[False,True],[GT,EQ,LT],[()],2,'A')
-- >>> succ (maxBound :: Int8)
-- *** error
-- >>> toEnum 256 :: Word8
-- *** error
-- >>> fromEnum (maxBound :: Word64)
-- *** error
-- >>> ([1 .. 3.5] :: [Double], [0.1, 0.2 .. 0.5] :: [Double], [1 % 2 .. 2] :: [Rational], [3, 2 .. 0.6] :: [Float])
-- ([1.0,2.0,3.0,4.0],[0.1,0.2,0.30000000000000004,0.4,0.5],[1 % 2,3 % 2,5 % 2],[3.0,2.0,1.0])
-- >>> (range ((0, 'a'), (1, 'b')), index ((0, 0), (2, 3)) (1, 2), inRange (1, 5) 6, rangeSize (3, 1), range (LT, EQ))
-- ([(0,'a'),(0,'b'),(1,'a'),(1,'b')],6,False,0,[LT,EQ])

-- * Bits
-- >>> (0xf0 .&. 0x3c :: Word8, 0xf0 .|. 0x3c :: Word8, xor 0xf0 0x3c :: Word8, complement 5 :: Int,
-- ...   complement 5 :: Integer)
-- (48,252,204,-6,-6)
-- >>> [(shiftL a by, shiftR a by) | let a = -100 :: Int8, by <- [0, 1, 7, 8, 2 ^ 40]]
-- [(-100,-100),(56,-50),(0,-1),(0,-1),(0,-1)]
-- >>> [(shift a by, rotate a by) | let a = 0x96 :: Word8, by <- [-9, -1, 0, 3, 8, 11]]
-- [(0,75),(75,75),(150,150),(176,180),(0,150),(0,180)]
-- >>> (rotateL (-128) 1 :: Int8, rotateR 1 1 :: Int64, shiftL 1 70 :: Integer, shiftR (-5) 1 :: Integer)
-- (1,-9223372036854775808,1180591620717411303424,-3)
-- >>> (popCount (-1 :: Int16), popCount (0xf1 :: Word8), popCount (2 ^ 70 + 1 :: Integer), popCount (-3 :: Integer))
-- (16,5,2,-2)
-- >>> [(countLeadingZeros a, countTrailingZeros a) | a <- [0, 1, 12, -1, minBound :: Int16]]
-- [(16,16),(15,0),(12,2),(0,0),(0,15)]
-- >>> (bit 7 :: Int8, bit 8 :: Word8, setBit 0 3 :: Int, clearBit 15 0 :: Natural, complementBit 1 1 :: Word,
-- ...   zeroBits :: Int)
-- (-128,0,8,14,3,0)
-- >>> (testBit (-1 :: Int8) 7, testBit (-1 :: Int8) 8, testBit (-1 :: Integer) 99, testBit (2 :: Natural) 1)
-- (True,False,True,True)
-- >>> (isSigned (0 :: Int), isSigned (0 :: Word), isSigned (0 :: Integer), isSigned (0 :: Natural))
-- (True,False,True,False)
-- >>> (finiteBitSize (0 :: Word32), bitSizeMaybe (0 :: Integer), True `xor` True, popCount True, shift True 1)
-- (32,Nothing,False,1,False)
-- >>> (toIntegralSized (300 :: Int) :: Maybe Word8, toIntegralSized (-1 :: Int) :: Maybe Int8)
-- (Nothing,Just (-1))
-- >>> (byteSwap16 0x1234, byteSwap32 0x12345678, byteSwap64 1, bitReverse8 3, bitReverse32 6)
-- (13330,2018915346,72057594037927936,192,1610612736)

-- * Ratios
-- >>> (6 % (-8) :: Rational, 1 % 2 + 1 % 3 :: Rational, (2 % 3) / (4 % 9) :: Rational, Just (1 % 2),
-- ...   2 ^^ (-3) :: Rational)
-- ((-3) % 4,5 % 6,3 % 2,Just (1 % 2),1 % 8)
-- >>> [(truncate a, round a, ceiling a, floor a) | a <- [-5 % 2, -3 % 2, 1 % 2, 3 % 2, 7 % 4, 2 :: Rational]]
-- [(-2,-2,-2,-3),(-1,-2,-1,-2),(0,0,1,0),(1,2,2,1),(1,2,2,1),(2,2,2,2)]
-- >>> (approxRational (pi :: Double) 0.001, approxRational (-0.33 :: Double) 0.01, compare (1 % 3) (2 % 5))
-- (201 % 64,(-1) % 3,LT)

-- * Floats
-- >>> (0.1 + 0.2 :: Double, 1 / 3 :: Float, 1e7 :: Double, 0.05 :: Double, Just (-1.5 :: Double), negate 0 :: Double)
-- (0.30000000000000004,0.33333334,1.0e7,5.0e-2,Just (-1.5),-0.0)
-- >>> [(truncate a, round a, ceiling a, floor a) | a <- [-2.5, -0.5, 1.5, 2.5, 2.6, 1e20 :: Double]]
-- [(-2,-2,-2,-3),(0,0,0,-1),(1,2,2,1),(2,2,3,2),(2,3,3,2),(100000000000000000000,100000000000000000000,100000000000000000000,100000000000000000000)]
-- >>> (decodeFloat (1.5 :: Double), decodeFloat (-0.1 :: Float), decodeFloat (5e-324 :: Double),
-- ...   decodeFloat (0 :: Float))
-- ((6755399441055744,-52),(-13421773,-27),(4503599627370496,-1126),(0,0))
-- >>> (encodeFloat 3 (-2) :: Double, exponent (8 :: Double), significand (8 :: Float), scaleFloat 3 (1.5 :: Double))
-- (0.75,4,0.5,12.0)
-- >>> (floatRange (0 :: Double), floatRange (0 :: Float), floatDigits (0 :: Float), toRational (0.75 :: Float))
-- ((-1021,1024),(-125,128),24,3 % 4)
-- >>> [(isNaN a, isInfinite a, isDenormalized a, isNegativeZero a) | a <- [0 / 0, -1 / 0, 1e-310, -0, 1 :: Double]]
-- [(True,False,False,False),(False,True,False,False),(False,False,True,False),(False,False,False,True),(False,False,False,False)]
-- >>> (sqrt 2 :: Double, 2 ** 0.5 :: Float, logBase 2 1024 :: Double, sin 0 :: Double, atan2 1 (-1) :: Double,
-- ...   pi :: Float)
-- (1.4142135623730951,1.4142135,10.0,0.0,2.356194490192345,3.1415927)
-- >>> (realToFrac (0.1 :: Float) :: Double, properFraction (-3.75 :: Double), fromIntegral (2 ^ 53 + 1) :: Double)
-- (0.10000000149011612,(-3,-0.75),9.007199254740992e15)
-- >>> (castFloatToWord32 1, castWord64ToDouble 0x4000000000000000, float2Double 0.5, double2Int (-2.7))
-- (1065353216,2.0,0.5,-2)
-- >>> ((1 :+ 2) * (3 :+ 4), (1 :+ 2) / (3 :+ 4), magnitude (3 :+ 4), sqrt ((-4) :+ 0), conjugate (1 :+ 1),
-- ...   phase (0 :+ 1))
-- ((-5.0) :+ 10.0,0.44 :+ 8.0e-2,5.0,0.0 :+ 2.0,1 :+ (-1),1.5707963267948966)

-- * Text
-- >>> (showHex 255 "", showOct 64 "", showIntAtBase 2 ("01" !!) 10 "", showSigned showInt 7 (-3) "", readHex "fFz")
-- ("ff","100","1010","(-3)",[(255,"z")])
-- >>> [showFFloat decimals a "" | decimals <- [Nothing, Just 0, Just 2], a <- [1.005, -12.5, 0.001 :: Double]]
-- ["1.005","-12.5","0.001","1","-12","0","1.00","-12.50","0.00"]
