module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import GHC.Base
import GHC.Ix ()
import GHC.List
import GHC.Num
import GHC.Read ()
import GHC.Types

-- | Reverses the order of the groups of so many bits.
reverseGroups :: (FiniteBits a, Num a) => Int -> a -> a
reverseGroups size word = foldr1 (.|.) [moved from (top - from) | from <- [0, size .. top]]
 where
  top = finiteBitSize word - size
  moved from to = (word `shiftR` from .&. (bit size - 1)) `shiftL` to

byteSwap16 :: Word16 -> Word16
byteSwap16 = reverseGroups 8

byteSwap32 :: Word32 -> Word32
byteSwap32 = reverseGroups 8

byteSwap64 :: Word64 -> Word64
byteSwap64 = reverseGroups 8

bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseGroups 1

bitReverse16 :: Word16 -> Word16
bitReverse16 = reverseGroups 1

bitReverse32 :: Word32 -> Word32
bitReverse32 = reverseGroups 1

bitReverse64 :: Word64 -> Word64
bitReverse64 = reverseGroups 1
