{-# LANGUAGE GADTs, RankNTypes, UndecidableInstances #-}

module Barbies.Constraints (Dict (..), requiringDict, ClassF) where

import Data.Kind

data Dict (c :: Type -> Constraint) a = c a => Dict

requiringDict :: (c a => r) -> Dict c a -> r
requiringDict r Dict = r

class c (f a) => ClassF (c :: Type -> Constraint) (f :: Type -> Type) a

instance c (f a) => ClassF c f a
