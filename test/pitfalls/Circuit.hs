{-# LANGUAGE AllowAmbiguousTypes, GADTs, RankNTypes #-}

-- | Circuits with their inputs. `circuits.test.ts` runs each one that has a `fingerprint` example in every way.
module Circuit where

import Clash.Explicit.Prelude
import Data.Char (ord)
import qualified Data.List as L

data Circuit dom i o = Circuit {inputs :: [i], run :: Clock dom -> Signal dom i -> Signal dom o}

data Function i o = Function {arguments :: [i], apply :: i -> o}

clocked :: Function i o -> Circuit System i o
clocked function = Circuit (arguments function) (const (fmap (apply function)))

-- | The bits that go in and come out in each cycle, with a dot for an undefined one.
table :: (KnownDomain dom, BitPack i, BitPack o, NFDataX i) => Circuit dom i o -> [(String, String)]
table circuit = L.zip (fmap bits (inputs circuit)) (sample_lazy (bits <$> run circuit clockGen stimulus))
 where
  stimulus = fromList_lazy (L.cycle (inputs circuit))
  bits :: BitPack a => a -> String
  bits = L.filter (/= '_') . L.drop 2 . show . pack

-- | The table is too wide to keep. This is its count of rows, its count of defined bits, and a hash of its outputs.
fingerprint :: (KnownDomain dom, BitPack i, BitPack o, NFDataX i) => Circuit dom i o -> (Int, Int, Int)
fingerprint circuit = (L.length rows, L.length (L.filter (/= '.') text), L.foldl' mix 0 text)
 where
  rows = table circuit
  text = L.concatMap snd rows
  mix hash c = (hash * 131 + ord c) `mod` 1000000007

-- | The level of the clock after its active edge, then the table.
report :: forall dom i o. (KnownDomain dom, BitPack i, BitPack o, NFDataX i) => Circuit dom i o -> String
report circuit = unlines (level : [i <> " " <> o | (i, o) <- table circuit])
 where
  level = case activeEdge @dom of
    SRising -> "1"
    SFalling -> "0"

packed
  :: (BitPack i, BitPack o)
  => Circuit dom i o -> Clock dom -> Signal dom (BitVector (BitSize i)) -> Signal dom (BitVector (BitSize o))
packed circuit clock = fmap pack . run circuit clock . fmap unpack

type Operands = (BitVector 128, BitVector 128)

-- | The top and the bottom of a number, so that an extreme value is extreme at every width, and a small one small.
narrow :: forall n. KnownNat n => BitVector 128 -> BitVector n
narrow a = resize (a `shiftR` (128 - natToNum @n) .&. complement 15 .|. a .&. 15)

operands :: [Operands]
operands =
  [ (7, 2), (-7, 2), (7, -2), (-7, -2), (6, -3), (0, 0), (5, 0), (-1, 1), (least, -1), (least, least), (least - 1, 1)
  , (least - 1, least - 1), (noise, 3), (noise, noise `shiftR` 9), (complement noise, noise `rotateL` 7)
  ]
 where
  least = bit 127
  noise = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835

type Words k n = Vec k (BitVector n)

type AtWidths k = Function Operands
  ( (Words k 0, Words k 1), (Words k 31, Words k 32, Words k 33), (Words k 53, Words k 54)
  , (Words k 63, Words k 64, Words k 65), Words k 128
  )

-- | Applies a function at the widths around those where a machine's or JavaScript's numbers end.
atWidths :: forall k. (forall n. KnownNat n => BitVector n -> BitVector n -> Words k n) -> AtWidths k
atWidths f = Function operands $ \(a, b) ->
  let at :: forall n. KnownNat n => Words k n
      at = f (narrow a) (narrow b)
   in ((at, at), (at, at, at), (at, at), (at, at, at), at)

asSigned :: KnownNat n => (Signed n -> Signed n -> Vec k (Signed n)) -> BitVector n -> BitVector n -> Words k n
asSigned f a b = map pack (f (unpack a) (unpack b))

asUnsigned :: KnownNat n => (Unsigned n -> Unsigned n -> Vec k (Unsigned n)) -> BitVector n -> BitVector n -> Words k n
asUnsigned f a b = map pack (f (unpack a) (unpack b))
