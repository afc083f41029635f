{-# LANGUAGE CPP, DerivingVia, StandaloneDeriving #-}

module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
#if MIN_VERSION_base(4,17,0)
  , oneBits, (.^.), (.>>.), (.<<.), (!>>.), (!<<.), And (..), Ior (..), Xor (..), Iff (..)
#endif
  ) where

import Data.Maybe
import Data.Semigroup.Internal
import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Number
import GHC.Prim
import GHC.Real
import GHC.Show
import GHC.Types

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL, unsafeShiftL, shiftR, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  popCount :: a -> Int
  shift a by = if by < 0 then shiftR a (negate by) else shiftL a by
  rotate a by = if by < 0 then rotateR a (negate by) else rotateL a by
  zeroBits = clearBit (bit 0) 0
  setBit a position = a .|. bit position
  clearBit a position = a .&. complement (bit position)
  complementBit a position = a `xor` bit position
  bitSize a = fromMaybe (error "bitSize is undefined") (bitSizeMaybe a)
  shiftL = shift
  shiftR a by = shift a (negate by)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotateL = rotate
  rotateR a by = rotate a (negate by)

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  countLeadingZeros b = zerosBeforeOne (reverse (bitsOf b))
  countTrailingZeros b = zerosBeforeOne (bitsOf b)
  {-# MINIMAL finiteBitSize #-}

-- | The lowest first.
bitsOf :: FiniteBits b => b -> [Bool]
bitsOf b = map (testBit b) [0 .. finiteBitSize b - 1]

-- | A tree of multiplexers. Counts here are 'Integer's, whose wires are only as wide as their range.
zerosBeforeOne :: [Bool] -> Int
zerosBeforeOne bits = case balanced earlier (zip bits [0 ..] ++ [(True, toInteger (length bits))]) of
  (_, position) -> fromInteger position
 where
  earlier :: (Bool, Integer) -> (Bool, Integer) -> (Bool, Integer)
  earlier (found, position) (foundLater, later) = (found || foundLater, if found then position else later)

-- | Combines a list that is not empty in a tree of logarithmic depth.
balanced :: (a -> a -> a) -> [a] -> a
balanced _ [a] = a
balanced combine as = case splitAt (length as `quot` 2) as of
  (front, back) -> combine (balanced combine front) (balanced combine back)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault = shiftL 1

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault a position = a .&. bit position /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault a = case bitSizeMaybe a of
  Just width -> countOnes [if testBit a position then 1 else 0 | position <- [0 .. width - 1]]
  Nothing -> length (takeWhile (/= 0) (iterate (\rest -> rest .&. (rest - 1)) a))

countOnes :: [Integer] -> Int
countOnes [] = 0
countOnes bits = fromInteger (balanced (+) bits)

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized a
  | toInteger a < 0 && not (isSigned converted) = Nothing
  | toInteger converted == toInteger a = Just converted
  | otherwise = Nothing
 where
  converted = fromIntegral a

constant :: Integer -> a
constant = primConvert

lowestBit :: a -> Bool
lowestBit a = primEqual (primConvert a :: Bit) (constant 1)

instance KnownNat width => Bits (Machine width a) where
  Machine a .&. Machine b = Machine (primAnd a b)
  Machine a .|. Machine b = Machine (primOr a b)
  xor (Machine a) (Machine b) = Machine (primXor a b)
  complement (Machine a) = Machine (primNot a)
  zeroBits = Machine (constant 0)
  bit = shiftL (Machine (constant 1))
  testBit (Machine a) position = lowestBit (primShiftRight (primReinterpret a :: BitVector width) position)
  bitSizeMaybe word = Just (widthOf word)
  isSigned _ = primLess (constant (-1) :: a) (constant 0)
  shiftL (Machine a) by = Machine (primShiftLeft a by)
  shiftR (Machine a) by = Machine (primShiftRight a by)
  rotate = rotateL
  rotateL word by = rotated word (\twice -> primSlice (primShiftLeft twice (by `mod` widthOf word)) (widthOf word))
  rotateR word by = rotated word (\twice -> primSlice (primShiftRight twice (by `mod` widthOf word)) 0)
  popCount word@(Machine a) =
    countOnes [primConvert (primSlice a position :: Bit) | position <- [0 .. widthOf word - 1]]

-- | A rotation is a window on two copies of the word.
rotated :: KnownNat width => Machine width a -> (BitVector (width + width) -> a) -> Machine width a
rotated word@(Machine a) window = if widthOf word == 0 then word else Machine (window (primConcat a a))

instance KnownNat width => FiniteBits (Machine width a) where
  finiteBitSize = widthOf

deriving via Machine 64 Int instance Bits Int
deriving via Machine 8 Int8 instance Bits Int8
deriving via Machine 16 Int16 instance Bits Int16
deriving via Machine 32 Int32 instance Bits Int32
deriving via Machine 64 Int64 instance Bits Int64
deriving via Machine 64 Word instance Bits Word
deriving via Machine 8 Word8 instance Bits Word8
deriving via Machine 16 Word16 instance Bits Word16
deriving via Machine 32 Word32 instance Bits Word32
deriving via Machine 64 Word64 instance Bits Word64

deriving via Machine 64 Int instance FiniteBits Int
deriving via Machine 8 Int8 instance FiniteBits Int8
deriving via Machine 16 Int16 instance FiniteBits Int16
deriving via Machine 32 Int32 instance FiniteBits Int32
deriving via Machine 64 Int64 instance FiniteBits Int64
deriving via Machine 64 Word instance FiniteBits Word
deriving via Machine 8 Word8 instance FiniteBits Word8
deriving via Machine 16 Word16 instance FiniteBits Word16
deriving via Machine 32 Word32 instance FiniteBits Word32
deriving via Machine 64 Word64 instance FiniteBits Word64

-- | For the types without a width.
instance Bits (Number a) where
  Number a .&. Number b = Number (primAnd a b)
  Number a .|. Number b = Number (primOr a b)
  xor (Number a) (Number b) = Number (primXor a b)
  complement (Number a) = Number (primNot a)
  zeroBits = 0
  bit = bitDefault
  clearBit a position = a `xor` (a .&. bit position)
  testBit (Number a) position = lowestBit (primShiftRight a position)
  bitSizeMaybe _ = Nothing
  isSigned _ = not (primIsUndefined (constant (-1) :: a))
  shiftL (Number a) by = Number (primShiftLeft a by)
  shiftR (Number a) by = Number (primShiftRight a by)
  rotate = shift
  popCount a = if a < 0 then negate (popCountDefault (negate a)) else popCountDefault a

deriving via Number Integer instance Bits Integer
deriving via Number Natural instance Bits Natural

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift a by = a && by == 0
  rotate a _ = a
  zeroBits = False
  bit position = position == 0
  testBit a position = a && position == 0
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount = fromEnum

instance FiniteBits Bool where
  finiteBitSize _ = 1

#if MIN_VERSION_base(4,17,0)
infixl 6 .^.
infixl 8 .>>., .<<., !>>., !<<.

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

(.^.) :: Bits a => a -> a -> a
(.^.) = xor

(.>>.), (.<<.), (!>>.), (!<<.) :: Bits a => a -> Int -> a
(.>>.) = shiftR
(.<<.) = shiftL
(!>>.) = unsafeShiftR
(!<<.) = unsafeShiftL

newtype And a = And {getAnd :: a}
  deriving stock Show
  deriving newtype (Eq, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (And a) where
  And a <> And b = And (a .&. b)

instance FiniteBits a => Monoid (And a) where
  mempty = And oneBits

newtype Ior a = Ior {getIor :: a}
  deriving stock Show
  deriving newtype (Eq, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Ior a) where
  Ior a <> Ior b = Ior (a .|. b)

instance Bits a => Monoid (Ior a) where
  mempty = Ior zeroBits

newtype Xor a = Xor {getXor :: a}
  deriving stock Show
  deriving newtype (Eq, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Xor a) where
  Xor a <> Xor b = Xor (xor a b)

instance Bits a => Monoid (Xor a) where
  mempty = Xor zeroBits

newtype Iff a = Iff {getIff :: a}
  deriving stock Show
  deriving newtype (Eq, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Iff a) where
  Iff a <> Iff b = Iff (complement (xor a b))

instance FiniteBits a => Monoid (Iff a) where
  mempty = Iff oneBits
#endif
