{-# LANGUAGE CPP, MultiParamTypeClasses #-}

-- | Arithmetic that widens its result, and arithmetic that saturates.
module Clash.Class.Num where

import Data.Kind (Type)
import Prelude

#if MIN_VERSION_clash_prelude(1,8,0)
infixl 6 `add`, `sub`, `satAdd`, `satSub`, `boundedAdd`, `boundedSub`
infixl 7 `mul`, `satMul`, `boundedMul`
#endif

class ExtendingNum a b where
  type AResult a b :: Type
  type MResult a b :: Type
  add, sub :: a -> b -> AResult a b
  mul :: a -> b -> MResult a b

-- | What a result outside the range becomes: wrapped around, the nearest bound, zero, the nearest bound of a range
-- that is symmetric about zero, or undefined.
data SaturationMode = SatWrap | SatBound | SatZero | SatSymmetric | SatError
  deriving (Eq, Show, Enum, Bounded)

class (Bounded a, Num a) => SaturatingNum a where
  satAdd, satSub, satMul :: SaturationMode -> a -> a -> a
  satSucc, satPred :: SaturationMode -> a -> a
  satSucc mode a = satAdd mode a 1
  satPred mode a = satSub mode a 1

boundedAdd, boundedSub, boundedMul :: SaturatingNum a => a -> a -> a
boundedAdd = satAdd SatBound
boundedSub = satSub SatBound
boundedMul = satMul SatBound
