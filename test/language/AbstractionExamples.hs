{-# LANGUAGE AllowAmbiguousTypes, GADTs, TypeAbstractions, TypeData #-}
-- level: 1.10
module AbstractionExamples where

import Clash.Prelude
import Data.Proxy

digits :: forall a b. (KnownNat a, KnownNat b) => Int
digits @n @m = 10 * natToNum @n + natToNum @m

later :: Int -> forall a. KnownNat a => Bool -> Int
later x @n True = x + natToNum @n
later x @_ False = x

withFive :: (forall n. KnownNat n => Int) -> Int
withFive f = f @5

-- >>> (digits @4 @2, later 1 @2 True, later 1 @2 False, withFive (\ @k -> natToNum @k))
-- (42,3,1,5)

type Tagged :: forall k. k -> Type
data Tagged @j (a :: j) = Tagged (Proxy j) deriving Show

-- >>> Tagged (Proxy @Bool) :: Tagged 'True
-- Tagged Proxy

type data Direction = In | Out

data Pin (d :: Direction) where
  In :: Bit -> Pin In
  Driven :: Pin Out

level :: Pin In -> Bit
level (In bit) = bit

-- >>> level (In high)
-- 1
