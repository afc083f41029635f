{-# LANGUAGE CPP, PatternSynonyms, ViewPatterns #-}

-- | The operations behind the instances of 'Index'.
module Clash.Sized.Internal.Index (Index (.., I), module Clash.Sized.Internal.Index) where

import Clash.Class.Num
import Clash.Promoted.Nat
import Clash.Sized.Internal.Arithmetic ()
import Data.Bits (finiteBitSize)
import GHC.Prim
import GHC.TypeLits hiding (SNat, fromSNat)
import GHC.TypeLits.Extra (CLog)
import GHC.Types (BitVector, Index)
import Prelude

#define NUMBER Index
#include "operations.h"

pattern I :: Integer -> Index n
pattern I value <- (unsafeToInteger -> value) where I value = primConvert value

unsafeToInteger :: Index n -> Integer
unsafeToInteger = primConvert

fromInteger# :: KnownNat n => Integer -> Index n
fromInteger# = fromInteger

fromSNat :: forall m n. (KnownNat m, n + 1 <= m) => SNat n -> Index m
fromSNat = snatToNum

size# :: (KnownNat n, 1 <= n) => Index n -> Int
size# = finiteBitSize

pack# :: Index n -> BitVector (CLog 2 n)
pack# = primConvert

unpack# :: (KnownNat n, 1 <= n) => BitVector (CLog 2 n) -> Index n
unpack# = primConvert

resize# :: forall m n. KnownNat m => Index n -> Index m
resize# = primConvert
