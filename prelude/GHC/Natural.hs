module GHC.Natural
  ( Natural, naturalFromInteger, naturalToInteger, naturalToWord, naturalToWordMaybe, wordToNatural, plusNatural
  , minusNatural, minusNaturalMaybe, timesNatural, quotNatural, remNatural, quotRemNatural, gcdNatural, lcmNatural
  , andNatural, orNatural, xorNatural, shiftLNatural, shiftRNatural, testBitNatural, popCountNatural, powModNatural
  ) where

import Data.Bits
import Numeric.Natural
import Prelude

naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

naturalToWord :: Natural -> Word
naturalToWord = fromIntegral

naturalToWordMaybe :: Natural -> Maybe Word
naturalToWordMaybe = toIntegralSized

wordToNatural :: Word -> Natural
wordToNatural = fromIntegral

plusNatural, minusNatural, timesNatural, quotNatural, remNatural :: Natural -> Natural -> Natural
plusNatural = (+)
minusNatural = (-)
timesNatural = (*)
quotNatural = quot
remNatural = rem

gcdNatural, lcmNatural, andNatural, orNatural, xorNatural :: Natural -> Natural -> Natural
gcdNatural = gcd
lcmNatural = lcm
andNatural = (.&.)
orNatural = (.|.)
xorNatural = xor

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe a b = if a >= b then Just (a - b) else Nothing

quotRemNatural :: Natural -> Natural -> (Natural, Natural)
quotRemNatural = quotRem

shiftLNatural, shiftRNatural :: Natural -> Int -> Natural
shiftLNatural = shiftL
shiftRNatural = shiftR

testBitNatural :: Natural -> Int -> Bool
testBitNatural = testBit

popCountNatural :: Natural -> Int
popCountNatural = popCount

powModNatural :: Natural -> Natural -> Natural -> Natural
powModNatural base power modulus
  | power == 0 = 1 `mod` modulus
  | otherwise = (if odd power then base * half else half) `mod` modulus
 where
  half = powModNatural (base * base `mod` modulus) (power `quot` 2) modulus
