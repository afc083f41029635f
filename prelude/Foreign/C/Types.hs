{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | With the sizes of a 64-bit machine.
module Foreign.C.Types where

import Data.Bits
import Data.Int
import Data.Word
import Prelude

newtype CChar = CChar Int8
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CSChar = CSChar Int8
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CUChar = CUChar Word8
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CShort = CShort Int16
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CInt = CInt Int32
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CUInt = CUInt Word32
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CLong = CLong Int64
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CULong = CULong Word64
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CLLong = CLLong Int64
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CULLong = CULLong Word64
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CSize = CSize Word64
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CBool = CBool Word8
  deriving newtype (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits)

newtype CFloat = CFloat Float
  deriving newtype (Eq, Ord, Show, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

newtype CDouble = CDouble Double
  deriving newtype (Eq, Ord, Show, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)
