{-# LANGUAGE DefaultSignatures, MultiParamTypeClasses, RankNTypes, UndecidableInstances #-}

-- | Records that can shed their functor.
module Barbies.Bare (Wear, Bare, Covered, BareB (..), bstripFrom, bcoverWith) where

import Barbies.Internal
import Data.Functor.Identity
import Data.Kind
import GHC.Generics
import Prelude

data Bare
data Covered

type family Wear (t :: Type) (f :: Type -> Type) (a :: Type) :: Type where
  Wear Bare f a = a
  Wear Covered f a = f a

class FunctorB (b Covered) => BareB (b :: Type -> (Type -> Type) -> Type) where
  bstrip :: b Covered Identity -> b Bare Identity
  default bstrip :: GenericBare b => b Covered Identity -> b Bare Identity
  bstrip = to . strip . from

  bcover :: b Bare Identity -> b Covered Identity
  default bcover :: GenericBare b => b Bare Identity -> b Covered Identity
  bcover = to . cover . from

bstripFrom :: BareB b => (forall a. f a -> a) -> b Covered f -> b Bare Identity
bstripFrom f = bstrip . bmap (Identity . f)

bcoverWith :: BareB b => (forall a. a -> f a) -> b Bare Identity -> b Covered f
bcoverWith f = bmap (f . runIdentity) . bcover

type GenericBare b =
  (Generic (b Covered Identity), Generic (b Bare Identity), Covering (Rep (b Covered Identity)) (Rep (b Bare Identity)))

class Covering (covered :: Type -> Type) (bare :: Type -> Type) where
  strip :: covered p -> bare p
  cover :: bare p -> covered p

instance Covering U1 U1 where
  strip = id
  cover = id

instance Covering r s => Covering (M1 i m r) (M1 i m s) where
  strip = M1 . strip . unM1
  cover = M1 . cover . unM1

instance (Covering r s, Covering r' s') => Covering (r :*: r') (s :*: s') where
  strip (left :*: right) = strip left :*: strip right
  cover (left :*: right) = cover left :*: cover right

instance (Covering r s, Covering r' s') => Covering (r :+: r') (s :+: s') where
  strip (L1 left) = L1 (strip left)
  strip (R1 right) = R1 (strip right)
  cover (L1 left) = L1 (cover left)
  cover (R1 right) = R1 (cover right)

instance {-# INCOHERENT #-} Covering (K1 i a) (K1 i a) where
  strip = id
  cover = id

instance {-# INCOHERENT #-} Covering (K1 i (Identity a)) (K1 i a) where
  strip = K1 . runIdentity . unK1
  cover = K1 . Identity . unK1

instance {-# INCOHERENT #-} BareB b => Covering (K1 i (b Covered Identity)) (K1 i (b Bare Identity)) where
  strip = K1 . bstrip . unK1
  cover = K1 . bcover . unK1
