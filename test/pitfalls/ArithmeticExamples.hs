{-# OPTIONS_GHC -fconstraint-solver-iterations=20 #-}
module ArithmeticExamples where

import Circuit
import Clash.Prelude
import Data.Int
import Data.Word

divisions :: Integral a => a -> a -> Vec 4 a
divisions a b = if b == 0 then repeat a else div a b :> mod a b :> quot a b :> rem a b :> Nil

-- `div` and `mod` round down, `quot` and `rem` to zero, and the least number by -1 wraps around.
-- >>> (divisions (-7) (2 :: Signed 8), divisions minBound (-1 :: Signed 8))
-- (-4 :> 1 :> -3 :> -1 :> Nil,-128 :> 0 :> -128 :> 0 :> Nil)
-- >>> fingerprint (clocked signedDivision)
-- (15,31440,475146177)
signedDivision :: AtWidths 4
signedDivision = atWidths (asSigned divisions)

-- Icarus divides all ones by 1 wrongly beyond 64 bits, so that pair is left out.
-- >>> fingerprint (clocked unsignedDivision)
-- (14,29344,304672485)
unsignedDivision :: AtWidths 4
unsignedDivision = (atWidths (asUnsigned divisions)) {arguments = filter (/= (-1, 1)) operands}

-- >>> fingerprint (clocked constantDivisors)
-- (11,5148,427723724)
constantDivisors :: Function (Signed 9) (Vec 5 (Vec 4 (Signed 9)), Vec 4 Int8, Vec 4 Int)
constantDivisors = Function [-256, -255, -9, -8, -7, -1, 0, 1, 7, 8, 255] $ \a ->
  ( map (divisions a) (1 :> 4 :> -4 :> 3 :> -256 :> Nil)
  , divisions (fromIntegral a) 8
  , map fromInteger (divisions (toInteger a) (-5))
  )

-- Widening keeps a negative value.
-- >>> fingerprint (clocked widening)
-- (6,2100,556845328)
widening :: Function (Signed 8) (Int, Signed 128, Unsigned 65, Int16, Word32, Signed 33, BitVector 12)
widening = Function [-128, -7, -1, 0, 1, 127] $ \a ->
  (fromEnum a, fromInteger (toInteger a), fromIntegral a, fromIntegral a, fromIntegral a, resize a, fromIntegral a)

-- `resize` keeps the sign bit, and the others only the low bits.
-- >>> apply narrowing 12
-- (4,-4,-4,0,12)
-- >>> fingerprint (clocked narrowing)
-- (6,102,562585846)
narrowing :: Function (Signed 8) (Signed 4, Signed 4, Signed 4, Signed 1, Unsigned 4)
narrowing =
  Function [12, -12, -128, 127, 7, -8] $ \a -> (resize a, truncateB a, fromIntegral a, resize a, fromIntegral a)

data Sample = Sample {flag :: Bool, level :: Signed 5, history :: Vec 2 (Signed 5)}
  deriving (Generic, BitPack, NFDataX)

-- A field, an element or a slice stays signed.
-- >>> fingerprint (clocked signedParts)
-- (8,184,852248776)
signedParts :: Function (Sample, Index 2) (Signed 6, Bool, Signed 5, Signed 10, Bool)
signedParts = Function [(unpack bits, at) | bits <- [0xffff, 0x41f0, 0x3e01, 0xc20f], at <- [0, 1]] $ \(s, at) ->
  ( add (level s) (history s !! at), level s < history s !! at, last (history s) `shiftR` 2
  , mul (head (history s)) (unpack (slice d7 d3 (pack s)) :: Signed 5)
  , (unpack (slice d4 d1 (pack s)) :: Signed 4) >= 0
  )

-- Each result has its own width and grouping, inside a concatenation or a shift's distance too.
-- >>> fingerprint (clocked grouping)
-- (5,285,345587373)
grouping :: Function (Unsigned 4, Unsigned 4) (BitVector 8, Unsigned 32, Unsigned 8, Unsigned 4, Bool, Unsigned 4)
grouping = Function [(15, 1), (9, 9), (3, 12), (0, 15), (8, 8)] $ \(a, b) ->
  ( pack (a + b) ++# pack (a * b), 1 `shiftL` fromIntegral (a + b), resize (a - b), (a + b) `shiftR` 1
  , a + b < a, a - (b - a) * complement (a .|. b .&. 5)
  )

-- >>> fingerprint (clocked signedArithmetic)
-- (15,55020,251046926)
signedArithmetic :: AtWidths 7
signedArithmetic = atWidths (asSigned arithmetic)

-- >>> fingerprint (clocked unsignedArithmetic)
-- (15,55020,534196316)
unsignedArithmetic :: AtWidths 7
unsignedArithmetic = atWidths (asUnsigned arithmetic)

arithmetic :: (Num a, Ord a) => a -> a -> Vec 7 a
arithmetic a b = a + b :> a - b :> a * b :> negate a :> abs a :> signum b :> max a b :> Nil

-- Conversions through `Integer` are exact at any width.
-- >>> fingerprint (clocked throughInteger)
-- (15,23580,568007152)
throughInteger :: AtWidths 3
throughInteger = atWidths $ asSigned $ \a b ->
  fromInteger (toInteger a)
    :> fromInteger ((toInteger a + toInteger b) `div` 2)
    :> fromInteger (toInteger a * toInteger b `shiftR` 70)
    :> Nil

-- >>> fingerprint (clocked topBits)
-- (15,4845,692763926)
topBits :: Function (BitVector 128) (Bit, Bit, Bool, Int, Int, Int, Unsigned 128)
topBits = Function (fmap fst operands) $ \a ->
  ( msb a, msb (narrow @65 a), odd a, popCount a, countLeadingZeros a, countTrailingZeros (narrow @65 a)
  , if a == maxBound then 0 else succ (unpack a)
  )

distances :: [Int]
distances = [0, 1, 4, 5, 6, 32, 64, 65, 66, 0x8000_0000, 0x1_0000_0001]

-- A shift by the width or more gives zeros or the sign.
-- >>> fingerprint (clocked shifts)
-- (22,3432,404936575)
shifts :: Function (Signed 65, Int) (Signed 65, Unsigned 65, Signed 5, BitVector 5, Int8, Word8)
shifts = Function [(a, by) | a <- [minBound + 11, 0x1234_5677], by <- distances] $ \(a, by) ->
  ( shiftR a by, shiftR (bitCoerce a) by, shiftR (resize a) by, shiftL (resize (pack a)) (min by 1000)
  , shiftR (fromIntegral a) by, shiftL (fromIntegral a) by
  )

-- Rotation is modulo the width, and by a negative distance both go the other way.
-- >>> fingerprint (clocked rotations)
-- (20,1280,725802584)
rotations :: Function (BitVector 5, Signed 8) (BitVector 5, Signed 5, Unsigned 33, Int8, Signed 5, Word8)
rotations = Function [(a, by) | a <- [0b10110, 1], by <- [-34, -5, -1, 0, 1, 4, 5, 7, 33, 100]] $ \(a, distance) ->
  let by = fromIntegral distance
   in ( rotate a by, rotateR (unpack a) (abs by), rotate (unpack (resize a)) by, rotate (unpack (a ++# 5)) by
      , shift (unpack a) by, shift (unpack (a ++# 5)) by
      )

-- An `Index` takes the bits that its bound needs, and beyond the bound it is undefined.
-- >>> (natToNum @(BitSize (Index 5)) :: Int, natToNum @(BitSize (Index (2 ^ 61))) :: Int, pack (4 + 1 :: Index 5))
-- (3,61,0b...)
-- >>> fingerprint (clocked boundedSums)
-- (4,205,293872640)
boundedSums :: Function (Index 5, Index (2 ^ 61)) (Index 5, Index 9, Index (2 ^ 61))
boundedSums = Function [(0, 0), (2, 5), (3, maxBound), (4, maxBound - 1)] $ \(a, b) -> (a + 2, add a a, b + 1)

saturations :: SaturatingNum a => a -> a -> Vec 4 (Vec 5 a)
saturations a b = map results (SatWrap :> SatBound :> SatZero :> SatSymmetric :> Nil)
 where
  results mode = satAdd mode a b :> satSub mode a b :> satMul mode a b :> satSucc mode a :> satPred mode a :> Nil

type Saturated a = Vec 4 (Vec 5 a)

-- Every mode works where a helper constant such as 1 or 2 does not fit.
-- >>> fingerprint (clocked tinySaturation)
-- (4,164,770466038)
tinySaturation :: Function (Index 2, Index 2) (Saturated (Index 1), Saturated (Index 2), Saturated (Signed 1), Bool)
tinySaturation = Function [(a, b) | a <- [0, 1], b <- [0, 1]] $ \(a, b) ->
  (saturations 0 0, saturations a b, saturations (bitCoerce a) (bitCoerce b), odd (toInteger a))

-- >>> fingerprint (clocked wideSaturation)
-- (4,5284,623310055)
wideSaturation :: Function (Index (2 ^ 65 + 3), Index (2 ^ 65 + 3)) (Saturated (Index (2 ^ 65 + 3)), Bool)
wideSaturation = Function [(0, 1), (maxBound, maxBound), (maxBound - 1, 1), (0x2_0000_0000, 0x1_0000_0001)] $
  \(a, b) -> (saturations a b, even a)

-- >>> fingerprint (clocked signedSaturation)
-- (15,19800,174047877)
signedSaturation :: Function (Signed 33, Signed 33) (Saturated (Signed 33), Saturated (Unsigned 33))
signedSaturation = Function [(unpack (narrow a), unpack (narrow b)) | (a, b) <- operands] $ \(a, b) ->
  (saturations a b, saturations (bitCoerce a) (bitCoerce b))

-- `Fixed` literals saturate, and others wrap around. Those near 32 bits are no VHDL integers.
-- >>> fingerprint (clocked literals)
-- (3,729,13409574)
literals :: Function (Signed 40) (Vec 3 (SFixed 3 2), Unsigned 4, Vec 4 (Signed 40), Int32, Word32)
literals = Function [0, -1, 0x8000_0000] $ \a ->
  ( 100 :> 7.9 :> -5.25 :> Nil, fromInteger 300
  , map (+ a) (0x7fff_ffff :> 0x8000_0000 :> -0x8000_0000 :> -0x8000_0001 :> Nil)
  , minBound `xor` fromIntegral a, maxBound - fromIntegral a
  )
