{-# LANGUAGE GADTs, PolyKinds, UndecidableInstances #-}

-- | Singletons of truth values, and equality on singletons.
module Data.Singletons.Bool
  ( SBool (..), sNot, (%&&), (%||), sIf, SEq (..), (%/=), If, Not, type (&&), type (||), type (==), type (/=)
  ) where

import Data.Kind
import Data.Singletons
import Data.Type.Bool
import Data.Type.Equality (type (==))
import Prelude

infixr 3 %&&
infixr 2 %||
infix 4 %==, %/=, /=

data SBool :: Bool -> Type where
  SFalse :: SBool 'False
  STrue :: SBool 'True

type instance Sing = SBool

instance SingI 'False where
  sing = SFalse

instance SingI 'True where
  sing = STrue

instance SingKind Bool where
  type Demote Bool = Bool
  fromSing SFalse = False
  fromSing STrue = True
  toSing b = if b then SomeSing STrue else SomeSing SFalse

sNot :: Sing a -> Sing (Not a)
sNot SFalse = STrue
sNot STrue = SFalse

(%&&) :: Sing a -> Sing b -> Sing (a && b)
SFalse %&& _ = SFalse
STrue %&& b = b

(%||) :: Sing a -> Sing b -> Sing (a || b)
SFalse %|| b = b
STrue %|| _ = STrue

sIf :: Sing condition -> Sing yes -> Sing no -> Sing (If condition yes no)
sIf STrue yes _ = yes
sIf SFalse _ no = no

class SEq (k :: Type) where
  (%==) :: forall (a :: k) (b :: k). Sing a -> Sing b -> Sing (a == b)

type a /= b = Not (a == b)

(%/=) :: forall k (a :: k) (b :: k). SEq k => Sing a -> Sing b -> Sing (a /= b)
a %/= b = sNot (a %== b)

instance SEq Bool where
  SFalse %== SFalse = STrue
  SFalse %== STrue = SFalse
  STrue %== SFalse = SFalse
  STrue %== STrue = STrue
