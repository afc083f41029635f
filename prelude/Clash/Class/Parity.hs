{-# LANGUAGE CPP #-}

-- | Even and odd by the lowest bit, without a division.
module Clash.Class.Parity (Parity (..)) where

import Data.Int
import Data.Word
import Foreign.C.Types (CUShort (..))
import GHC.Prim
import GHC.TypeLits
import GHC.Types (BitVector, Index, Signed, Unsigned)
import Prelude hiding (even, odd)

#include "../Sized/Internal/index.h"

class Parity a where
  even, odd :: a -> Bool
  even a = not (odd a)
  odd a = not (even a)

instance Parity Bool where odd = id

#define LOWEST_BIT where { odd a = primEqual (primConvert a :: Unsigned 1) (primConvert (1 :: Integer)) }

instance Parity Integer LOWEST_BIT
instance Parity Int LOWEST_BIT
instance Parity Int8 LOWEST_BIT
instance Parity Int16 LOWEST_BIT
instance Parity Int32 LOWEST_BIT
instance Parity Int64 LOWEST_BIT
instance Parity Word LOWEST_BIT
instance Parity Word8 LOWEST_BIT
instance Parity Word16 LOWEST_BIT
instance Parity Word32 LOWEST_BIT
instance Parity Word64 LOWEST_BIT
instance Parity CUShort where odd (CUShort word) = odd word
instance KnownNat n => Parity (BitVector n) LOWEST_BIT
instance KnownNat n => Parity (Unsigned n) LOWEST_BIT
instance KnownNat n => Parity (Signed n) LOWEST_BIT
instance KNOWN_INDEX => Parity (Index n) LOWEST_BIT
