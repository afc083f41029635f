{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

module GHC.Ix (Ix (..)) where

import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Number
import GHC.Real
import GHC.Show ()
import GHC.Types

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  index bounds a = if inRange bounds a then unsafeIndex bounds a else error "Error in array index"
  unsafeIndex = index
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeRangeSize bounds else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

instance Ix (Number a) where
  range (low, high) = enumFromTo low high
  unsafeIndex (low, _) a = fromInteger (toInteger a - toInteger low)
  inRange (low, high) a = low <= a && a <= high

deriving via Number Integer instance Ix Integer
deriving via Number Natural instance Ix Natural
deriving via Number Char instance Ix Char
deriving via Number Int instance Ix Int
deriving via Number Int8 instance Ix Int8
deriving via Number Int16 instance Ix Int16
deriving via Number Int32 instance Ix Int32
deriving via Number Int64 instance Ix Int64
deriving via Number Word instance Ix Word
deriving via Number Word8 instance Ix Word8
deriving via Number Word16 instance Ix Word16
deriving via Number Word32 instance Ix Word32
deriving via Number Word64 instance Ix Word64

deriving instance Ix ()
deriving instance Ix Bool
deriving instance Ix Ordering

deriving instance (Ix a, Ix b) => Ix (a, b)
deriving instance (Ix a, Ix b, Ix c) => Ix (a, b, c)
deriving instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f)
