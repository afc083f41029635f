-- | Floats of 16 bits, as a format to store and to convert at compile time.
module Numeric.Half (Half (..), fromHalf, toHalf) where

import Clash.Class.AutoReg (AutoReg)
import Clash.Class.BitPack (BitPack)
import Clash.XException (NFDataX)
import Data.Bits
import Foreign.C.Types
import GHC.Generics (Generic)
import Prelude

newtype Half = Half {getHalf :: CUShort} deriving stock Generic deriving anyclass (BitPack, NFDataX, AutoReg)

instance Eq Half where
  a == b = fromHalf a == fromHalf b

instance Ord Half where
  compare a b = compare (fromHalf a) (fromHalf b)

instance Show Half where
  showsPrec precedence = showsPrec precedence . fromHalf

fromHalf :: Half -> Float
fromHalf (Half bits) = if testBit bits 15 then negate magnitude else magnitude
 where
  fraction = toInteger (bits .&. 0x3ff)
  magnitude = case fromIntegral (bits `shiftR` 10 .&. 31) of
    0 -> encodeFloat fraction (-24)
    31 -> (if fraction == 0 then 1 else 0) / 0
    biased -> encodeFloat (0x400 + fraction) (biased - 25)

toHalf :: Float -> Half
toHalf a
  | isNaN a = Half 0xfe00
  | a < 0 || isNegativeZero a = Half (setBit (getHalf (toHalf (negate a))) 15)
  | a >= 65520 = Half 0x7c00
  | otherwise = Half (fromIntegral (scale * 0x400 + round (scaleFloat (24 - scale) a)))
 where
  scale = if a == 0 then 0 else max 0 (exponent a + 13)
