{-# LANGUAGE CPP, PatternSynonyms, ViewPatterns #-}

-- | The operations behind the instances of 'Unsigned'.
module Clash.Sized.Internal.Unsigned (Unsigned (.., U), module Clash.Sized.Internal.Unsigned) where

import Clash.Class.Num
import Clash.Sized.Internal.Arithmetic ()
import Data.Bits
import Data.Word
import GHC.Prim
import GHC.TypeLits
import GHC.Types (BitVector, Natural, Unsigned)
import Prelude

#define NUMBER Unsigned
#define SIZE_IS_WIDTH
#include "operations.h"

pattern U :: Natural -> Unsigned n
pattern U value <- (unsafeToNatural -> value) where U value = primConvert value

unsafeToNatural :: Unsigned n -> Natural
unsafeToNatural = primConvert

fromInteger# :: KnownNat n => Integer -> Unsigned n
fromInteger# = fromInteger

pack# :: Unsigned n -> BitVector n
pack# = primReinterpret

unpack# :: KnownNat n => BitVector n -> Unsigned n
unpack# = primReinterpret

resize# :: forall n m. KnownNat m => Unsigned n -> Unsigned m
resize# = primConvert

unsignedToWord :: Unsigned 64 -> Word
unsignedToWord = primConvert

unsigned8toWord8 :: Unsigned 8 -> Word8
unsigned8toWord8 = primConvert

unsigned16toWord16 :: Unsigned 16 -> Word16
unsigned16toWord16 = primConvert

unsigned32toWord32 :: Unsigned 32 -> Word32
unsigned32toWord32 = primConvert
