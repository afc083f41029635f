-- | The layouts that the derivators choose, from each constructor's name and the widths of its fields.
module Clash.Annotations.BitRepresentation.Layouts
  (ConstructorType (..), FieldsType (..), Shape, simpleLayout, packedLayout, unusedPattern) where

import Clash.Annotations.BitRepresentation
import Data.Bits
import Data.List (find, sortOn)
import Language.Haskell.TH.Syntax (Lift, Name, Type)
import Prelude

-- | How the top bits tell the constructors apart.
data ConstructorType = Binary | OneHot deriving Lift

-- | Whether the constructors share the bits for their fields, aligned to the left or right, or each has its own.
data FieldsType = OverlapL | OverlapR | Wide deriving Lift

type Shape = (Name, [Int])

ones :: Int -> Integer
ones width = bit width - 1

-- | The fewest bits that tell so many things apart.
bitsFor :: Integer -> Int
bitsFor count = length (takeWhile (< count) (iterate (* 2) 1))

-- | Consecutive fields, the first one just below this position.
fieldsBelow :: Int -> [Int] -> [FieldAnn]
fieldsBelow top widths = zipWith (shiftL . ones) widths (drop 1 (scanl (-) top widths))

simpleLayout :: ConstructorType -> FieldsType -> Type -> [Shape] -> DataReprAnn
simpleLayout tags placement whole shapes =
  DataReprAnn whole (tagWidth + fieldsWidth) (zipWith3 place [0 ..] shapes tops)
  where
    totals = map (sum . snd) shapes
    (fieldsWidth, tops) = case placement of
      OverlapL -> (maximum totals, repeat (maximum totals))
      OverlapR -> (maximum totals, totals)
      Wide -> (sum totals, scanr (+) 0 totals)
    tagWidth = case tags of { Binary -> bitsFor (toInteger (length shapes)); OneHot -> length shapes }
    place position (name, widths) top =
      ConstrRepr name (shiftL mask fieldsWidth) (shiftL value fieldsWidth) (fieldsBelow top widths)
      where
        (mask, value) = case tags of
          Binary -> (ones tagWidth, toInteger position)
          OneHot -> (bit position, bit position)

-- | The fewest bits possible: a prefix code on top, in which a constructor with narrower fields has a longer tag.
packedLayout :: Type -> [Shape] -> DataReprAnn
packedLayout whole shapes = DataReprAnn whole width (map snd (sortOn fst (zipWith place widestFirst starts)))
  where
    widestFirst = sortOn (negate . sum . snd . snd) (zip [0 :: Int ..] shapes)
    starts = scanl (+) 0 [bit (sum widths) | (_, (_, widths)) <- widestFirst]
    width = bitsFor (last starts)
    place (position, (name, widths)) start =
      (position, ConstrRepr name (ones width - ones (sum widths)) start (fieldsBelow (sum widths) widths))

-- | A mask and a value under it that no constructor of the layout can produce.
unusedPattern :: DataReprAnn -> Maybe (BitMask, Value)
unusedPattern (DataReprAnn _ _ constructors) = (,) tagBits <$> find isFree (iterateWithin tagBits)
  where
    tagBits = foldr (.|.) 0 [mask | ConstrRepr _ mask _ _ <- constructors]
    isFree candidate = and [candidate .&. mask /= value | ConstrRepr _ mask value _ <- constructors]
    iterateWithin mask = takeWhile (/= 0) (iterate (\value -> (value - 1) .&. mask) mask) ++ [0]
