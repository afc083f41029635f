-- Packed layouts and interpolated strings. The values follow from docs/library.md and the modules' own comments.
module PackedExamples where

import Clash.Annotations.BitRepresentation
import Clash.Annotations.BitRepresentation.Deriving
import Clash.Prelude
import qualified Data.List as L
import Data.String.Interpolate (__i, i, iii)
import Data.String.Interpolate.Util (unindent)
import Language.Haskell.TH (Type (..))

data Message = Idle | Long (Unsigned 4) | Short Bit Bit
  deriving Show

derivePackedAnnotation [t|Message|]
deriveBitPack [t|Message|]

data Colour = Red | Green | Blue

tags :: DataReprAnn -> (Size, [(BitMask, Value)])
tags (DataReprAnn _ width constructors) = (width, [(mask, value) | ConstrRepr _ mask value _ <- constructors])

-- >>> (fmap pack [Idle, Long 9, Short 1 0], fmap unpack [0b10100, 0b00110, 0b10001] :: [Message])
-- ([0b1_0100,0b0_1001,0b1_0010],[Idle,Long 6,Short 0 1])
-- >>> tags $(packedMaybeDerivator
-- ...   (DataReprAnn (ConT ''Colour) 2 [ConstrRepr 'Red 3 0 [], ConstrRepr 'Green 3 1 [], ConstrRepr 'Blue 3 3 []])
-- ...   (ConT ''Maybe `AppT` ConT ''Colour))
-- (2,[(3,2),(0,0)])

name :: String
name = "cell"

template :: String
template = [__i|
  name: #{name}
    width: #{2 * (1 + L.length name) - 2}
|]

-- >>> [i|#{name}, #{L.head name}\t\#{name} #{L.intercalate "," ["a", name]} #{Just True}|] :: String
-- "cell, c\t#{name} a,cell Just True"
-- >>> [i|#{[n * 2 | n <- [1 .. 3 :: Int]]} #{case name of { 'c' : _ -> "}"; _ -> "" }} #{(\c -> [c, '}']) 'a'}|] :: String
-- "[2,4,6] } a}"
-- >>> (template, [iii|  a   #{name}  |] :: String, unindent "\n  a\n\n   b\n  ")
-- ("name: cell\n  width: 8","a cell","a\n\n b\n")
