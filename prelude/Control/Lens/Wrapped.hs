{-# LANGUAGE DefaultSignatures, GADTs, RankNTypes, UndecidableInstances #-}

-- | A type of one constructor with one field is that field.
module Control.Lens.Wrapped
  (Wrapped (..), Rewrapped, Rewrapping, _Wrapped, _Unwrapped, _Unwrapped', _Wrapping, _Unwrapping, op) where

import Control.Lens.Iso
import Data.Functor.Const
import Data.Functor.Identity
import Data.Kind
import Data.Monoid
import qualified GHC.Generics as Generics
import GHC.Generics (C1, D1, K1 (..), M1 (..), Rec0, Rep, S1)
import GHC.Types (type (~))
import Prelude

type family OnlyField (rep :: Type -> Type) :: Type where
  OnlyField (D1 d (C1 c (S1 s (Rec0 a)))) = a

class Wrapped s where
  type Unwrapped s :: Type
  type Unwrapped s = OnlyField (Rep s)
  _Wrapped' :: Iso' s (Unwrapped s)
  default _Wrapped' :: (Generics.Generic s, Rep s ~ D1 d (C1 c (S1 m (Rec0 (Unwrapped s))))) => Iso' s (Unwrapped s)
  _Wrapped' = iso (unK1 . unM1 . unM1 . unM1 . Generics.from) (Generics.to . M1 . M1 . M1 . K1)

class Wrapped s => Rewrapped s t

type Rewrapping s t = (Rewrapped s t, Rewrapped t s)

instance Wrapped (Identity a)
instance Wrapped (Const a b)
instance Wrapped (Sum a)
instance Wrapped (Product a)
instance Wrapped (First a)
instance Wrapped (Last a)
instance Wrapped Any
instance Wrapped All
instance t ~ Identity b => Rewrapped (Identity a) t
instance t ~ Const a' b' => Rewrapped (Const a b) t
instance t ~ Sum b => Rewrapped (Sum a) t
instance t ~ Product b => Rewrapped (Product a) t
instance t ~ First b => Rewrapped (First a) t
instance t ~ Last b => Rewrapped (Last a) t
instance t ~ Any => Rewrapped Any t
instance t ~ All => Rewrapped All t

_Wrapped :: Rewrapping s t => Iso s t (Unwrapped s) (Unwrapped t)
_Wrapped = iso (withIso _Wrapped' const) (withIso _Wrapped' (const id))

_Unwrapped :: Rewrapping s t => Iso (Unwrapped t) (Unwrapped s) t s
_Unwrapped = from _Wrapped

_Unwrapped' :: Wrapped s => Iso' (Unwrapped s) s
_Unwrapped' = from _Wrapped'

-- | These take a constructor for its type alone.
_Wrapping :: Rewrapping s t => (Unwrapped s -> s) -> Iso s t (Unwrapped s) (Unwrapped t)
_Wrapping _ = _Wrapped

_Unwrapping :: Rewrapping s t => (Unwrapped s -> s) -> Iso (Unwrapped t) (Unwrapped s) t s
_Unwrapping _ = _Unwrapped

op :: Wrapped s => (Unwrapped s -> s) -> s -> Unwrapped s
op _ = withIso _Wrapped' const
