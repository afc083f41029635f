{-# LANGUAGE AllowAmbiguousTypes, GADTs, PatternSynonyms, PolyKinds, RankNTypes, UndecidableInstances, ViewPatterns #-}

-- | Singleton types, and functions on types as symbols that can be applied.
module Data.Singletons (module Data.Singletons, module Data.Singletons.Functions, module Core, Proxy (..)) where

import Data.Kind
import Data.Proxy
import Data.Singletons.Core as Core hiding (withSingleton)
import Data.Singletons.Core (withSingleton)
import Data.Singletons.Functions
import Prelude

type KindOf (a :: k) = k

type SameKind (a :: k) (b :: k) = (() :: Constraint)

data SingInstance a = SingI a => SingInstance

withSingI :: forall a r. Sing a -> (SingI a => r) -> r
withSingI singleton r = withSingleton @a @r r singleton

singInstance :: forall k (a :: k). Sing a -> SingInstance a
singInstance singleton = withSingI @a singleton SingInstance

pattern Sing :: forall k (a :: k). () => SingI a => Sing a
pattern Sing <- (singInstance -> SingInstance)
 where
  Sing = sing

pattern FromSing :: SingKind k => forall (a :: k). Sing a -> Demote k
pattern FromSing singleton <- (toSing -> SomeSing singleton)
 where
  FromSing singleton = fromSing singleton

withSomeSing :: forall k r. SingKind k => Demote k -> (forall (a :: k). Sing a -> r) -> r
withSomeSing value f = case toSing @k value of SomeSing singleton -> f singleton

withSing :: forall a b. SingI a => (Sing a -> b) -> b
withSing f = f (sing @a)

singByProxy :: forall a proxy. SingI a => proxy a -> Sing a
singByProxy _ = sing @a

singThat :: forall k (a :: k). (SingKind k, SingI a) => (Demote k -> Bool) -> Maybe (Sing a)
singThat holds = if holds (demote @a) then Just (sing @a) else Nothing

demote :: forall a. (SingKind (KindOf a), SingI a) => Demote (KindOf a)
demote = fromSing (sing @a)

class SingI1 f where
  liftSing :: forall x. Sing x -> Sing (f x)

class SingI2 f where
  liftSing2 :: forall x y. Sing x -> Sing y -> Sing (f x y)

sing1 :: forall f x. (SingI1 f, SingI x) => Sing (f x)
sing1 = liftSing @f (sing @x)

sing2 :: forall f x y. (SingI2 f, SingI x, SingI y) => Sing (f x y)
sing2 = liftSing2 @f (sing @x) (sing @y)

usingSingI1 :: forall f x r. (SingI1 f, SingI x) => (SingI (f x) => r) -> r
usingSingI1 r = withSingI @(f x) (sing1 @f @x) r

usingSingI2 :: forall f x y r. (SingI2 f, SingI x, SingI y) => (SingI (f x y) => r) -> r
usingSingI2 r = withSingI @(f x y) (sing2 @f @x @y) r

withSing1 :: forall f x b. (SingI1 f, SingI x) => (Sing (f x) -> b) -> b
withSing1 f = f (sing1 @f @x)

withSing2 :: forall f x y b. (SingI2 f, SingI x, SingI y) => (Sing (f x y) -> b) -> b
withSing2 f = f (sing2 @f @x @y)

singByProxy1 :: forall f x proxy. (SingI1 f, SingI x) => proxy (f x) -> Sing (f x)
singByProxy1 _ = sing1 @f @x

singByProxy2 :: forall f x y proxy. (SingI2 f, SingI x, SingI y) => proxy (f x y) -> Sing (f x y)
singByProxy2 _ = sing2 @f @x @y

singThat1
  :: forall k1 k2 (f :: k1 -> k2) x. (SingKind k2, SingI1 f, SingI x) => (Demote k2 -> Bool) -> Maybe (Sing (f x))
singThat1 holds = usingSingI1 @f @x (singThat @k2 @(f x) holds)

singThat2
  :: forall k1 k2 k3 (f :: k1 -> k2 -> k3) x y. (SingKind k3, SingI2 f, SingI x, SingI y)
  => (Demote k3 -> Bool) -> Maybe (Sing (f x y))
singThat2 holds = usingSingI2 @f @x @y (singThat @k3 @(f x y) holds)

demote1 :: forall f x. (SingKind (KindOf (f x)), SingI1 f, SingI x) => Demote (KindOf (f x))
demote1 = fromSing (sing1 @f @x)

demote2 :: forall f x y. (SingKind (KindOf (f x y)), SingI2 f, SingI x, SingI y) => Demote (KindOf (f x y))
demote2 = fromSing (sing2 @f @x @y)

-- | 'Sing' as a data type, where a family will not do.
newtype WrappedSing a = WrapSing {unwrapSing :: Sing a}

type family UnwrapSing (wrapped :: WrappedSing (a :: k)) :: Sing a where
  UnwrapSing ('WrapSing singleton) = singleton

data SWrappedSing (wrapped :: WrappedSing a) = SWrapSing {sUnwrapSing :: Sing a}

type instance Sing = SWrappedSing
