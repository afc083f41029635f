{-# LANGUAGE CPP, DefaultSignatures, PolyKinds, UndecidableInstances #-}

-- | Values as bits: the constructor's position on top, then the fields in order, then undefined padding.
module Clash.Class.BitPack.Internal
  ( BitPack (..), GBitPack (..), bitCoerce, bitCoerceMap, isLike, packXWith, xToBV, boolToBit, bitToBool, boolToBV
  , packFloat#, unpackFloat#, packDouble#, unpackDouble#
  ) where

import Clash.Promoted.Nat.Internal (natInt)
import Clash.Sized.Internal.BitVector (Bit, BitVector, high, isLike#, low, xToBV)
import Clash.Sized.Internal.Number
import Clash.XException (errorX)
import Data.Complex (Complex)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Int
import Data.Kind (Type)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Word
import Foreign.C.Types (CUShort (..))
import GHC.Generics
import GHC.Prim
import GHC.TypeLits
import GHC.TypeLits.Extra (CLog, Max)
import GHC.Types (Index, Signed, Unsigned)
import Prelude

#include "../../Sized/Internal/index.h"

type TagSize a = CLog 2 (GConstructorCount (Rep a))
type HasGenericLayout a = (Generic a, GBitPack (Rep a), (TagSize a + GFieldSize (Rep a)) ~ BitSize a)

class KnownNat (BitSize a) => BitPack a where
  type BitSize a :: Nat
  type BitSize a = TagSize a + GFieldSize (Rep a)

  pack :: a -> BitVector (BitSize a)
  default pack :: HasGenericLayout a => a -> BitVector (BitSize a)
  pack a = primConcat (gTag 0 generic :: BitVector (TagSize a)) (gPack generic)
    where generic = from a :: Rep a ()

  unpack :: BitVector (BitSize a) -> a
  default unpack :: HasGenericLayout a => BitVector (BitSize a) -> a
  unpack bits = to (gUnpack 0 tag (primSlice bits 0) :: Rep a ())
    where tag = primSlice bits (natInt @(GFieldSize (Rep a))) :: BitVector (TagSize a)

-- | The integer is the position of the first constructor that @f@ holds.
class GBitPack (f :: Type -> Type) where
  type GFieldSize f :: Nat
  type GConstructorCount f :: Nat
  gTag :: Integer -> f x -> BitVector tag
  gTag first _ = constant first
  gPack :: f x -> BitVector (GFieldSize f)
  gUnpack :: Integer -> BitVector tag -> BitVector (GFieldSize f) -> f x

instance GBitPack U1 where
  type GFieldSize U1 = 0
  type GConstructorCount U1 = 1
  gPack _ = constant 0
  gUnpack _ _ _ = U1

instance BitPack a => GBitPack (K1 i a) where
  type GFieldSize (K1 i a) = BitSize a
  type GConstructorCount (K1 i a) = 1
  gPack (K1 a) = pack a
  gUnpack _ _ bits = K1 (unpack bits)

instance GBitPack f => GBitPack (M1 i meta f) where
  type GFieldSize (M1 i meta f) = GFieldSize f
  type GConstructorCount (M1 i meta f) = GConstructorCount f
  gTag first (M1 a) = gTag first a
  gPack (M1 a) = gPack a
  gUnpack first tag bits = M1 (gUnpack first tag bits)

instance (GBitPack f, GBitPack g) => GBitPack (f :*: g) where
  type GFieldSize (f :*: g) = GFieldSize f + GFieldSize g
  type GConstructorCount (f :*: g) = 1
  gPack ~(a :*: b) = primConcat (gPack a) (gPack b)
  gUnpack first tag bits =
    gUnpack first tag (primSlice bits (natInt @(GFieldSize g))) :*: gUnpack first tag (primSlice bits 0)

instance (GBitPack f, GBitPack g) => GBitPack (f :+: g) where
  type GFieldSize (f :+: g) = Max (GFieldSize f) (GFieldSize g)
  type GConstructorCount (f :+: g) = GConstructorCount f + GConstructorCount g
  gTag first (L1 a) = gTag first a
  gTag first (R1 b) = gTag (first + primNatValue @(GConstructorCount f)) b
  gPack (L1 a) = alignTop (gPack a)
  gPack (R1 b) = alignTop (gPack b)
  gUnpack first tag bits
    | primLess tag (constant firstRight) = L1 (gUnpack first tag (alignTop bits))
    | otherwise = R1 (gUnpack firstRight tag (alignTop bits))
    where firstRight = first + primNatValue @(GConstructorCount f)

-- | Changes the width at the low end, where new bits are undefined.
alignTop :: forall m n. BitVector m -> BitVector n
alignTop bits = primSlice bits (natInt @m - natInt @n)

#define NUMBER(Number, width) BitPack Number where \
  { type BitSize Number = width; pack = primReinterpret; unpack = primReinterpret }

instance NUMBER(Bit, 1)
instance NUMBER(Int, 64)
instance NUMBER(Int8, 8)
instance NUMBER(Int16, 16)
instance NUMBER(Int32, 32)
instance NUMBER(Int64, 64)
instance NUMBER(Word, 64)
instance NUMBER(Word8, 8)
instance NUMBER(Word16, 16)
instance NUMBER(Word32, 32)
instance NUMBER(Word64, 64)
instance NUMBER(Float, 32)
instance NUMBER(Double, 64)
instance KnownNat n => NUMBER((Unsigned n), n)
instance KnownNat n => NUMBER((Signed n), n)

instance KnownNat n => BitPack (BitVector n) where
  type BitSize (BitVector n) = n
  pack bits = bits
  unpack bits = bits

instance KNOWN_INDEX => BitPack (Index n) where
  type BitSize (Index n) = INDEX_WIDTH
  pack = primConvert
  unpack = primConvert

instance BitPack CUShort where
  type BitSize CUShort = 16
  pack (CUShort word) = pack word
  unpack bits = CUShort (unpack bits)

instance BitPack Bool where
  type BitSize Bool = 1
  pack b = if b then constant 1 else constant 0
  unpack bits = primEqual bits (constant 1)

instance BitPack a => BitPack (Maybe a)
instance BitPack a => BitPack (Complex a)
#if MIN_VERSION_clash_prelude(1,8,0)
instance BitPack Ordering

instance BitPack Char where
  type BitSize Char = 21
  pack = primConvert
  unpack = primConvert
#endif
instance (BitPack a, BitPack b) => BitPack (Either a b)
instance BitPack a => BitPack (Identity a)
instance BitPack a => BitPack (Down a)
#if MIN_VERSION_clash_prelude(1,10,0)
instance BitPack (Proxy a)
#define LAST(a) a
#else
#define LAST(a) (a :: Type)
#endif
instance BitPack a => BitPack (Const a LAST(b))
instance BitPack (f (g a)) => BitPack (Compose f g LAST(a))
instance (BitPack (f a), BitPack (g a)) => BitPack (Functor.Product f g LAST(a))
instance (BitPack (f a), BitPack (g a)) => BitPack (Functor.Sum f g LAST(a))

instance BitPack ()
instance (BitPack a, BitPack b) => BitPack (a, b)

#define E(field) BitPack field
#define TUPLE(size, whole, rest, context) instance context => BitPack whole
#include "../../tuples.h"

bitCoerce :: forall a b. (BitPack a, BitPack b, BitSize a ~ BitSize b) => a -> b
bitCoerce a = unpack (pack a)

bitCoerceMap :: forall a b. (BitPack a, BitPack b, BitSize a ~ BitSize b) => (a -> a) -> b -> b
bitCoerceMap f b = bitCoerce (f (bitCoerce b))

-- | Whether the first has every bit that the second defines.
isLike :: BitPack a => a -> a -> Bool
isLike actual wanted = isLike# (pack actual) (pack wanted)

packXWith :: KnownNat n => (a -> BitVector n) -> a -> BitVector n
packXWith f a = if primIsUndefined a then errorX "packXWith" else f a

packFloat# :: Float -> BitVector 32
packFloat# = pack

unpackFloat# :: BitVector 32 -> Float
unpackFloat# = unpack

packDouble# :: Double -> BitVector 64
packDouble# = pack

unpackDouble# :: BitVector 64 -> Double
unpackDouble# = unpack

boolToBit :: Bool -> Bit
boolToBit b = if b then high else low

bitToBool :: Bit -> Bool
bitToBool = isHigh

boolToBV :: KnownNat n => Bool -> BitVector (n + 1)
boolToBV b = primConvert (pack b)
