{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds, RankNTypes, UndecidableInstances #-}

-- | Singleton types, and functions on types as symbols that can be applied.
module Data.Singletons
  ( Sing, SingI (..), SingKind (..), SomeSing (..), SingInstance (..), KindOf, SameKind, Proxy (..)
  , singInstance, withSingI, withSing, withSomeSing, singByProxy, singThat, demote
  , TyFun, type (~>), Apply, type (@@), TyCon1, TyCon2, TyCon3, SLambda (..), (@@), singFun1, unSingFun1
  ) where

import Data.Kind
import Data.Proxy
import Prelude

infixr 0 ~>
infixl 9 @@

type family Sing :: k -> Type

class SingI a where
  sing :: Sing a

class SingKind (k :: Type) where
  type Demote k :: Type
  fromSing :: Sing (a :: k) -> Demote k
  toSing :: Demote k -> SomeSing k

data SomeSing (k :: Type) = forall (a :: k). SomeSing (Sing a)

data SingInstance a = SingI a => SingInstance

type KindOf (a :: k) = k

type SameKind (a :: k) (b :: k) = (() :: Constraint)

foreign import prim "withDictionary" withSingleton :: forall a r. (SingI a => r) -> Sing a -> r

withSingI :: forall a r. Sing a -> (SingI a => r) -> r
withSingI singleton r = withSingleton @a @r r singleton

singInstance :: forall k (a :: k). Sing a -> SingInstance a
singInstance singleton = withSingI @a singleton SingInstance

withSing :: forall a b. SingI a => (Sing a -> b) -> b
withSing f = f (singByProxy (Proxy :: Proxy a))

withSomeSing :: forall k r. SingKind k => Demote k -> (forall (a :: k). Sing a -> r) -> r
withSomeSing value f = case toSing @k value of SomeSing singleton -> f singleton

singByProxy :: SingI a => proxy a -> Sing a
singByProxy _ = sing

singThat :: forall k (a :: k). (SingKind k, SingI a) => (Demote k -> Bool) -> Maybe (Sing a)
singThat holds = if holds (demote @a) then Just sing else Nothing

demote :: forall a. (SingKind (KindOf a), SingI a) => Demote (KindOf a)
demote = fromSing (singByProxy (Proxy :: Proxy a))

data TyFun (a :: Type) (b :: Type)

type a ~> b = TyFun a b -> Type

type family Apply (f :: a ~> b) (x :: a) :: b

type f @@ x = Apply f x

data TyCon1 :: (a -> b) -> (a ~> b)
data TyCon2 :: (a -> b -> c) -> (a ~> b ~> c)
data TyCon3 :: (a -> b -> c -> d) -> (a ~> b ~> c ~> d)

type instance Apply (TyCon1 f) x = f x
type instance Apply (TyCon2 f) x = TyCon1 (f x)
type instance Apply (TyCon3 f) x = TyCon2 (f x)

newtype SLambda (f :: a ~> b) = SLambda {applySing :: forall (x :: a). Sing x -> Sing (f @@ x)}

type instance Sing = SLambda

(@@) :: forall a b (f :: a ~> b) (x :: a). Sing f -> Sing x -> Sing (f @@ x)
f @@ x = applySing f x

singFun1 :: forall f. (forall x. Sing x -> Sing (f @@ x)) -> Sing f
singFun1 f = SLambda f

unSingFun1 :: forall f. Sing f -> forall x. Sing x -> Sing (f @@ x)
unSingFun1 f = applySing f
