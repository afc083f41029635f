{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds, RankNTypes, TypeFamilyDependencies #-}

module Data.Singletons.Core where

import Data.Kind

type family Sing :: k -> Type

class SingI a where
  sing :: Sing a

foreign import prim "withDictionary" withSingleton :: forall a r. (SingI a => r) -> Sing a -> r

class SingKind (k :: Type) where
  type Demote k = (r :: Type) | r -> k
  fromSing :: Sing (a :: k) -> Demote k
  toSing :: Demote k -> SomeSing k

data SomeSing (k :: Type) = forall (a :: k). SomeSing (Sing a)
