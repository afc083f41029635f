-- | Where the bits of a constructor's layout come from.
module Clash.Annotations.BitRepresentation.Util
  (Bit (..), BitOrigin (..), bitOrigins, bitOrigins', bitRanges, isContinuousMask) where

import Clash.Annotations.BitRepresentation.Internal
import Data.Bits (popCount, shiftR, testBit)
import Data.List (findIndex)
import Prelude

-- | High, low or undefined.
data Bit = H | L | U deriving (Eq, Show)

-- | Constant bits, or a field with the highest and lowest of its own bits.
data BitOrigin = Lit [Bit] | Field Int Int Int deriving Show

-- | One for each bit, from the most significant.
bitOrigins' :: DataRepr' -> ConstrRepr' -> [BitOrigin]
bitOrigins' layout (ConstrRepr' _ _ mask value fields) = map origin [drSize layout - 1, drSize layout - 2 .. 0]
  where
    origin position
      | testBit mask position = Lit [if testBit value position then H else L]
      | Just field <- findIndex (`testBit` position) fields =
          let own = popCount (fields !! field) - popCount (shiftR (fields !! field) position) in Field field own own
      | otherwise = Lit [L]

-- | With neighbours from one origin joined.
bitOrigins :: DataRepr' -> ConstrRepr' -> [BitOrigin]
bitOrigins layout = foldr joined [] . bitOrigins' layout
  where
    joined (Lit upper) (Lit lower : rest) = Lit (upper ++ lower) : rest
    joined (Field field top _) (Field other _ bottom : rest) | field == other = Field field top bottom : rest
    joined origin rest = origin : rest

-- | The highest and lowest position of each run of ones, from the most significant.
bitRanges :: Integer -> [(Int, Int)]
bitRanges mask = foldl extended [] (filter (testBit mask) (takeWhile ((> 0) . shiftR mask) [0 ..]))
  where
    extended ((top, bottom) : lower) position | position == top + 1 = (position, bottom) : lower
    extended lower position = (position, position) : lower

isContinuousMask :: Integer -> Bool
isContinuousMask mask = length (bitRanges mask) <= 1
