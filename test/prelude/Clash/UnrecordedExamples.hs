-- What Clash 1.6.4 lacks, or does in another way. The expected values follow from the documented behaviour.
-- level: 1.10
module UnrecordedExamples where

import Clash.Annotations.BitRepresentation
import Clash.Annotations.BitRepresentation.Deriving
import Clash.Prelude
import qualified Data.List as L
import qualified Data.Text as Text
import System.IO.Unsafe (unsafePerformIO)

data Colour = Red | Green | Blue
data Paint = Dry | Damp | Wet Bit

deriveAnnotation packedDerivator [t|Paint|]
derivePackedMaybeAnnotation
  (DataReprAnn $(liftQ [t|Colour|]) 2 [ConstrRepr 'Red 3 0 [], ConstrRepr 'Green 3 1 [], ConstrRepr 'Blue 3 2 []])
pure []
deriveBitPack [t|Paint|]

-- Four values fit in two bits, and come back.
-- >>> (natToNum @(BitSize Paint) :: Int, L.sort (fmap pack [Dry, Damp, Wet 0, Wet 1]), case unpack (pack (Wet 1)) of Wet b -> b)
-- (2,[0b00,0b01,0b10,0b11],1)

ramp :: Signal System (Unsigned 2)
ramp = traceSignal "ramp" (fromList (L.cycle [1, 1, 2]))

-- >>> either pure (L.filter (L.isPrefixOf "b") . lines . Text.unpack) (unsafePerformIO (dumpVCD (0, 3) ramp ["ramp"]))
-- ["b01 s0","b10 s0"]
