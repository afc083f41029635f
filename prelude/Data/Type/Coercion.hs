{-# LANGUAGE GADTs, PolyKinds, RankNTypes #-}

module Data.Type.Coercion (Coercion (..), coerceWith, gcoerceWith, sym, trans, repr, TestCoercion (..)) where

import Data.Coerce
import Data.Type.Equality ((:~:) (..))
import Prelude

data Coercion a b where
  Coercion :: Coercible a b => Coercion a b

instance Eq (Coercion a b) where
  _ == _ = True

instance Show (Coercion a b) where
  show _ = "Coercion"

coerceWith :: Coercion a b -> a -> b
coerceWith Coercion a = coerce a

gcoerceWith :: Coercion a b -> (Coercible a b => r) -> r
gcoerceWith Coercion r = r

sym :: Coercion a b -> Coercion b a
sym Coercion = Coercion

trans :: Coercion a b -> Coercion b c -> Coercion a c
trans Coercion Coercion = Coercion

repr :: a :~: b -> Coercion a b
repr Refl = Coercion

class TestCoercion f where
  testCoercion :: f a -> f b -> Maybe (Coercion a b)
