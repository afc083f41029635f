{-# LANGUAGE GADTs, PolyKinds, UndecidableInstances #-}

-- | The order of type-level numbers. 'Compare' takes symbols too.
module Data.Type.Ord
  ( Compare, OrderingI (..), OrdCond, Max, Min
  , type (<=), type (<=?), type (>=), type (>=?), type (<), type (<?), type (>), type (>?)
  ) where

import GHC.Classes
import GHC.Show
import GHC.Types

infix 4 >=, >=?, <, <?, >, >?

type family Compare (a :: k) (b :: k) :: Ordering

type instance Compare (a :: Nat) b = CmpNat a b
type instance Compare (a :: Symbol) b = CmpSymbol a b

data OrderingI a b where
  LTI :: Compare a b ~ 'LT => OrderingI a b
  EQI :: Compare a a ~ 'EQ => OrderingI a a
  GTI :: Compare a b ~ 'GT => OrderingI a b

deriving instance Eq (OrderingI a b)
deriving instance Show (OrderingI a b)

type family OrdCond (order :: Ordering) (less :: k) (equal :: k) (greater :: k) :: k where
  OrdCond 'LT less equal greater = less
  OrdCond 'EQ less equal greater = equal
  OrdCond 'GT less equal greater = greater

type a >= b = b <= a
type a >=? b = b <=? a
type a < b = a + 1 <= b
type a <? b = a + 1 <=? b
type a > b = b < a
type a >? b = b <? a
