{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

module GHC.Num (Num (..), subtract, Integer, Natural) where

import GHC.Classes
import GHC.Number
import GHC.Prim
import GHC.Types

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  a - b = a + negate b
  negate a = 0 - a
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

subtract :: Num a => a -> a -> a
subtract a b = b - a

instance Num (Number a) where
  Number a + Number b = Number (primAdd a b)
  Number a - Number b = Number (primSubtract a b)
  Number a * Number b = Number (primMultiply a b)
  abs a = if a < 0 then negate a else a
  signum a = if a < 0 then negate 1 else if a == 0 then 0 else 1
  fromInteger n = Number (primConvert n)

deriving via Number Integer instance Num Integer
deriving via Number Natural instance Num Natural
deriving via Number Int instance Num Int
deriving via Number Int8 instance Num Int8
deriving via Number Int16 instance Num Int16
deriving via Number Int32 instance Num Int32
deriving via Number Int64 instance Num Int64
deriving via Number Word instance Num Word
deriving via Number Word8 instance Num Word8
deriving via Number Word16 instance Num Word16
deriving via Number Word32 instance Num Word32
deriving via Number Word64 instance Num Word64
