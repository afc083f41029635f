{-# LANGUAGE AllowAmbiguousTypes, PolyKinds, RankNTypes, UndecidableInstances #-}

-- | A type family cannot be passed around, so a symbol stands for it and 'Apply' gives it an argument.
module Data.Singletons.Functions where

import Data.Kind
import Data.Singletons.Core

infixr 0 ~>
infixl 9 @@

data TyFun (a :: Type) (b :: Type)

type a ~> b = TyFun a b -> Type

type family Apply (f :: a ~> b) (x :: a) :: b

type f @@ x = Apply f x

newtype SLambda (f :: a ~> b) = SLambda {applySing :: forall (x :: a). Sing x -> Sing (f @@ x)}

type instance Sing = SLambda

(@@) :: forall a b (f :: a ~> b) (x :: a). Sing f -> Sing x -> Sing (f @@ x)
f @@ x = applySing f x

data TyCon1 :: (a -> b) -> (a ~> b)
type instance Apply (TyCon1 f) x = f x

type SingFunction1 (f :: a ~> b) =
  forall (x :: a). Sing x -> Sing (f @@ x)

singFun1 :: forall f. SingFunction1 f -> Sing f
singFun1 f = SLambda f

unSingFun1 :: forall f. Sing f -> SingFunction1 f
unSingFun1 f x = applySing f x

data TyCon2 :: (a -> b -> c) -> (a ~> b ~> c)
type instance Apply (TyCon2 f) x = TyCon1 (f x)

type SingFunction2 (f :: a ~> b ~> c) =
  forall (x :: a). Sing x -> SingFunction1 (f @@ x)

singFun2 :: forall f. SingFunction2 f -> Sing f
singFun2 f = SLambda (\x -> singFun1 (f x))

unSingFun2 :: forall f. Sing f -> SingFunction2 f
unSingFun2 f x = unSingFun1 (applySing f x)

data TyCon3 :: (a -> b -> c -> d) -> (a ~> b ~> c ~> d)
type instance Apply (TyCon3 f) x = TyCon2 (f x)

type SingFunction3 (f :: a ~> b ~> c ~> d) =
  forall (x :: a). Sing x -> SingFunction2 (f @@ x)

singFun3 :: forall f. SingFunction3 f -> Sing f
singFun3 f = SLambda (\x -> singFun2 (f x))

unSingFun3 :: forall f. Sing f -> SingFunction3 f
unSingFun3 f x = unSingFun2 (applySing f x)

data TyCon4 :: (a -> b -> c -> d -> e) -> (a ~> b ~> c ~> d ~> e)
type instance Apply (TyCon4 f) x = TyCon3 (f x)

type SingFunction4 (f :: a ~> b ~> c ~> d ~> e) =
  forall (x :: a). Sing x -> SingFunction3 (f @@ x)

singFun4 :: forall f. SingFunction4 f -> Sing f
singFun4 f = SLambda (\x -> singFun3 (f x))

unSingFun4 :: forall f. Sing f -> SingFunction4 f
unSingFun4 f x = unSingFun3 (applySing f x)

data TyCon5 :: (a -> b -> c -> d -> e -> g) -> (a ~> b ~> c ~> d ~> e ~> g)
type instance Apply (TyCon5 f) x = TyCon4 (f x)

type SingFunction5 (f :: a ~> b ~> c ~> d ~> e ~> g) =
  forall (x :: a). Sing x -> SingFunction4 (f @@ x)

singFun5 :: forall f. SingFunction5 f -> Sing f
singFun5 f = SLambda (\x -> singFun4 (f x))

unSingFun5 :: forall f. Sing f -> SingFunction5 f
unSingFun5 f x = unSingFun4 (applySing f x)

data TyCon6 :: (a -> b -> c -> d -> e -> g -> h) -> (a ~> b ~> c ~> d ~> e ~> g ~> h)
type instance Apply (TyCon6 f) x = TyCon5 (f x)

type SingFunction6 (f :: a ~> b ~> c ~> d ~> e ~> g ~> h) =
  forall (x :: a). Sing x -> SingFunction5 (f @@ x)

singFun6 :: forall f. SingFunction6 f -> Sing f
singFun6 f = SLambda (\x -> singFun5 (f x))

unSingFun6 :: forall f. Sing f -> SingFunction6 f
unSingFun6 f x = unSingFun5 (applySing f x)

data TyCon7 :: (a -> b -> c -> d -> e -> g -> h -> i) -> (a ~> b ~> c ~> d ~> e ~> g ~> h ~> i)
type instance Apply (TyCon7 f) x = TyCon6 (f x)

type SingFunction7 (f :: a ~> b ~> c ~> d ~> e ~> g ~> h ~> i) =
  forall (x :: a). Sing x -> SingFunction6 (f @@ x)

singFun7 :: forall f. SingFunction7 f -> Sing f
singFun7 f = SLambda (\x -> singFun6 (f x))

unSingFun7 :: forall f. Sing f -> SingFunction7 f
unSingFun7 f x = unSingFun6 (applySing f x)

data TyCon8 :: (a -> b -> c -> d -> e -> g -> h -> i -> j) -> (a ~> b ~> c ~> d ~> e ~> g ~> h ~> i ~> j)
type instance Apply (TyCon8 f) x = TyCon7 (f x)

type SingFunction8 (f :: a ~> b ~> c ~> d ~> e ~> g ~> h ~> i ~> j) =
  forall (x :: a). Sing x -> SingFunction7 (f @@ x)

singFun8 :: forall f. SingFunction8 f -> Sing f
singFun8 f = SLambda (\x -> singFun7 (f x))

unSingFun8 :: forall f. Sing f -> SingFunction8 f
unSingFun8 f x = unSingFun7 (applySing f x)
