{-# LANGUAGE CPP, PatternSynonyms, ViewPatterns #-}

-- | The operations behind the instances of 'Signed'.
module Clash.Sized.Internal.Signed (Signed (.., S), module Clash.Sized.Internal.Signed) where

import Clash.Class.Num
import Clash.Class.Resize
import Clash.Sized.Internal.Arithmetic ()
import Data.Bits
import GHC.Prim
import GHC.TypeLits
import GHC.Types (BitVector, Signed)
import Prelude

#define NUMBER Signed
#define SIZE_IS_WIDTH
#include "operations.h"

pattern S :: Integer -> Signed n
pattern S value <- (unsafeToInteger -> value) where S value = primConvert value

unsafeToInteger :: Signed n -> Integer
unsafeToInteger = primConvert

fromInteger# :: KnownNat n => Integer -> Signed n
fromInteger# = fromInteger

pack# :: KnownNat n => Signed n -> BitVector n
pack# = primReinterpret

unpack# :: KnownNat n => BitVector n -> Signed n
unpack# = primReinterpret

abs# :: KnownNat n => Signed n -> Signed n
abs# = abs

div#, mod# :: Signed n -> Signed n -> Signed n
div# = primDiv
mod# = primMod

minBoundSym# :: KnownNat n => Signed n
minBoundSym# = negate maxBound

resize# :: forall m n. (KnownNat n, KnownNat m) => Signed n -> Signed m
resize# = resize

truncateB# :: forall m n. KnownNat m => Signed (m + n) -> Signed m
truncateB# = primConvert
