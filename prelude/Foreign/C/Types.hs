{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Foreign.C.Types (CUShort (..)) where

import Data.Bits
import Data.Word
import Prelude

newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)
