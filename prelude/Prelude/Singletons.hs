{-# LANGUAGE GADTs, PolyKinds, UndecidableInstances #-}

-- | The singleton types of the prelude's data, without promoted functions on them.
module Prelude.Singletons (module Exported, SList (..), SMaybe (..), SEither (..), STuple2 (..)) where

import Data.Singletons as Exported
import Data.Singletons.Bool as Exported
import Data.Singletons.TH (genSingletons)
import GHC.TypeLits.Singletons ()
import Prelude

infixr 5 `SCons`

data SList (list :: [k]) where
  SNil :: SList '[]
  SCons :: Sing a -> Sing rest -> SList (a ': rest)

data STuple2 (pair :: (j, k)) where
  STuple2 :: Sing a -> Sing b -> STuple2 '(a, b)

type instance Sing = SList
type instance Sing = STuple2

instance SingI '[] where
  sing = SNil

instance (SingI a, SingI rest) => SingI (a ': rest) where
  sing = SCons sing sing

instance (SingI a, SingI b) => SingI '(a, b) where
  sing = STuple2 sing sing

instance SingKind k => SingKind [k] where
  type Demote [k] = [Demote k]
  fromSing SNil = []
  fromSing (SCons a rest) = fromSing a : fromSing rest
  toSing [] = SomeSing SNil
  toSing (first : others) = withSomeSing first $ \a -> withSomeSing others $ \rest -> SomeSing (SCons a rest)

instance (SingKind j, SingKind k) => SingKind (j, k) where
  type Demote (j, k) = (Demote j, Demote k)
  fromSing (STuple2 a b) = (fromSing a, fromSing b)
  toSing (first, second) = withSomeSing first $ \a -> withSomeSing second $ \b -> SomeSing (STuple2 a b)

genSingletons [''Maybe, ''Either]
