-- Derived bit layouts.
module LayoutExamples where

import Clash.Annotations.BitRepresentation
import Clash.Annotations.BitRepresentation.Deriving
import Clash.Prelude
import Language.Haskell.TH (Type (ConT))

data Message = Pair (Unsigned 2) Bit | Idle | Long (Unsigned 5) | Flags Bit Bit | Narrow (Unsigned 4)
  deriving Show

data Colour = Red | Green | Blue
  deriving Show

deriveAnnotation (simpleDerivator OneHot OverlapL) [t|Colour|]
deriveBitPack [t|Colour|]

data Order = Walk (Unsigned 3) Colour | Rest (Signed 6)
  deriving Show
{-# ANN module (DataReprAnn $(liftQ [t|Order|]) 7
  [ConstrRepr 'Walk 0b0001000 0b0001000 [0b0000111, 0b1110000], ConstrRepr 'Rest 0b0001000 0 [0b1110111]]) #-}
deriveBitPack [t|Order|]

masks :: DataReprAnn -> (Size, [(BitMask, Value, [FieldAnn])])
masks (DataReprAnn _ width constructors) = (width, [(mask, value, fields) | ConstrRepr _ mask value fields <- constructors])

-- >>> (masks $(defaultDerivator (ConT ''Message)), masks $(blueSpecDerivator (ConT ''Message)))
-- ((8,[(224,0,[24,4]),(224,32,[]),(224,64,[31]),(224,96,[16,8]),(224,128,[30])]),(8,[(224,0,[6,1]),(224,32,[]),(224,64,[31]),(224,96,[2,1]),(224,128,[15])]))
-- >>> (masks $(simpleDerivator Binary Wide (ConT ''Message)), masks $(simpleDerivator OneHot OverlapR (ConT ''Message)))
-- ((17,[(114688,0,[12288,2048]),(114688,16384,[]),(114688,32768,[1984]),(114688,49152,[32,16]),(114688,65536,[15])]),(10,[(32,32,[6,1]),(64,64,[]),(128,128,[31]),(256,256,[2,1]),(512,512,[15])]))
-- >>> (pack (Rest (-19)), unpack 0b0101101 :: Order, unpack 0b1010011 :: Order, unpack 0b100 :: Colour)
-- (0b101_0101,Walk 5 Green,Rest -21,Blue)
