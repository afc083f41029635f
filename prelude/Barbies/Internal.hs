{-# LANGUAGE AllowAmbiguousTypes, DefaultSignatures, MultiParamTypeClasses, RankNTypes, UndecidableInstances #-}

-- | The classes, and their generic defaults. A default relates the record's representations at two functors.
-- The instances for a field are incoherent because those functors are rigid variables, which are never equal.
module Barbies.Internal
  (FunctorB (..), TraversableB (..), ApplicativeB (..), DistributiveB (..), ConstraintsB (..)) where

import Barbies.Constraints
import Control.Applicative
import Data.Functor.Compose
import Data.Functor.Product
import Data.Kind
import GHC.Generics
import Prelude

class FunctorB (b :: (Type -> Type) -> Type) where
  bmap :: (forall a. f a -> g a) -> b f -> b g
  default bmap
    :: (Generic (b f), Generic (b g), Mapping f g (Rep (b f)) (Rep (b g))) => (forall a. f a -> g a) -> b f -> b g
  bmap f = to . mapping f . from

class Mapping (f :: Type -> Type) (g :: Type -> Type) (r :: Type -> Type) (s :: Type -> Type) where
  mapping :: (forall a. f a -> g a) -> r p -> s p

instance Mapping f g U1 U1 where
  mapping _ = id

instance Mapping f g r s => Mapping f g (M1 i m r) (M1 i m s) where
  mapping f = M1 . mapping f . unM1

instance (Mapping f g r s, Mapping f g r' s') => Mapping f g (r :*: r') (s :*: s') where
  mapping f (left :*: right) = mapping f left :*: mapping f right

instance (Mapping f g r s, Mapping f g r' s') => Mapping f g (r :+: r') (s :+: s') where
  mapping f (L1 left) = L1 (mapping f left)
  mapping f (R1 right) = R1 (mapping f right)

instance {-# INCOHERENT #-} Mapping f g (K1 i a) (K1 i a) where
  mapping _ = id

instance {-# INCOHERENT #-} Mapping f g (K1 i (f a)) (K1 i (g a)) where
  mapping f = K1 . f . unK1

instance {-# INCOHERENT #-} FunctorB b => Mapping f g (K1 i (b f)) (K1 i (b g)) where
  mapping f = K1 . bmap f . unK1

instance {-# INCOHERENT #-} (Functor t, FunctorB b) => Mapping f g (K1 i (t (b f))) (K1 i (t (b g))) where
  mapping f = K1 . fmap (bmap f) . unK1

class FunctorB b => TraversableB b where
  btraverse :: Applicative e => (forall a. f a -> e (g a)) -> b f -> e (b g)
  default btraverse
    :: (Applicative e, Generic (b f), Generic (b g), Visiting f g (Rep (b f)) (Rep (b g)))
    => (forall a. f a -> e (g a)) -> b f -> e (b g)
  btraverse f = fmap to . visiting f . from

class Visiting (f :: Type -> Type) (g :: Type -> Type) (r :: Type -> Type) (s :: Type -> Type) where
  visiting :: Applicative e => (forall a. f a -> e (g a)) -> r p -> e (s p)

instance Visiting f g U1 U1 where
  visiting _ = pure

instance Visiting f g r s => Visiting f g (M1 i m r) (M1 i m s) where
  visiting f = fmap M1 . visiting f . unM1

instance (Visiting f g r s, Visiting f g r' s') => Visiting f g (r :*: r') (s :*: s') where
  visiting f (left :*: right) = liftA2 (:*:) (visiting f left) (visiting f right)

instance (Visiting f g r s, Visiting f g r' s') => Visiting f g (r :+: r') (s :+: s') where
  visiting f (L1 left) = L1 <$> visiting f left
  visiting f (R1 right) = R1 <$> visiting f right

instance {-# INCOHERENT #-} Visiting f g (K1 i a) (K1 i a) where
  visiting _ = pure

instance {-# INCOHERENT #-} Visiting f g (K1 i (f a)) (K1 i (g a)) where
  visiting f = fmap K1 . f . unK1

instance {-# INCOHERENT #-} TraversableB b => Visiting f g (K1 i (b f)) (K1 i (b g)) where
  visiting f = fmap K1 . btraverse f . unK1

instance {-# INCOHERENT #-} (Traversable t, TraversableB b) => Visiting f g (K1 i (t (b f))) (K1 i (t (b g))) where
  visiting f = fmap K1 . traverse (btraverse f) . unK1

class FunctorB b => ApplicativeB b where
  bpure :: (forall a. f a) -> b f
  default bpure :: (Generic (b f), Filling f (Rep (b f))) => (forall a. f a) -> b f
  bpure field = to (filling field)

  bprod :: b f -> b g -> b (Product f g)
  default bprod
    :: ( Generic (b f), Generic (b g), Generic (b (Product f g))
       , Pairing (Rep (b f)) (Rep (b g)) (Rep (b (Product f g)))
       )
    => b f -> b g -> b (Product f g)
  bprod left right = to (pairing (from left) (from right))

class Filling (f :: Type -> Type) (r :: Type -> Type) where
  filling :: (forall a. f a) -> r p

instance Filling f U1 where
  filling _ = U1

instance Filling f r => Filling f (M1 i m r) where
  filling field = M1 (filling field)

instance (Filling f r, Filling f r') => Filling f (r :*: r') where
  filling field = filling field :*: filling field

instance {-# INCOHERENT #-} Monoid a => Filling f (K1 i a) where
  filling _ = K1 mempty

instance {-# INCOHERENT #-} Filling f (K1 i (f a)) where
  filling field = K1 field

instance {-# INCOHERENT #-} ApplicativeB b => Filling f (K1 i (b f)) where
  filling field = K1 (bpure field)

class Pairing (r :: Type -> Type) (s :: Type -> Type) (t :: Type -> Type) where
  pairing :: r p -> s p -> t p

instance Pairing U1 U1 U1 where
  pairing = const

instance Pairing r s t => Pairing (M1 i m r) (M1 i m s) (M1 i m t) where
  pairing (M1 left) (M1 right) = M1 (pairing left right)

instance (Pairing r s t, Pairing r' s' t') => Pairing (r :*: r') (s :*: s') (t :*: t') where
  pairing (left :*: left') (right :*: right') = pairing left right :*: pairing left' right'

instance {-# INCOHERENT #-} Semigroup a => Pairing (K1 i a) (K1 i a) (K1 i a) where
  pairing = (<>)

instance {-# INCOHERENT #-} Pairing (K1 i (f a)) (K1 i (g a)) (K1 i (Product f g a)) where
  pairing (K1 left) (K1 right) = K1 (Pair left right)

instance {-# INCOHERENT #-} ApplicativeB b => Pairing (K1 i (b f)) (K1 i (b g)) (K1 i (b (Product f g))) where
  pairing (K1 left) (K1 right) = K1 (bprod left right)

class FunctorB b => DistributiveB b where
  bdistribute :: Functor f => f (b g) -> b (Compose f g)
  default bdistribute
    :: (Functor f, Generic (b g), Generic (b (Compose f g)), Spreading f (Rep (b g)) (Rep (b (Compose f g))))
    => f (b g) -> b (Compose f g)
  bdistribute = to . spreading . fmap from

class Spreading (f :: Type -> Type) (r :: Type -> Type) (s :: Type -> Type) where
  spreading :: Functor f => f (r p) -> s p

instance Spreading f U1 U1 where
  spreading _ = U1

instance Spreading f r s => Spreading f (M1 i m r) (M1 i m s) where
  spreading = M1 . spreading . fmap unM1

instance (Spreading f r s, Spreading f r' s') => Spreading f (r :*: r') (s :*: s') where
  spreading both = spreading (fmap (\(left :*: _) -> left) both) :*: spreading (fmap (\(_ :*: right) -> right) both)

instance {-# INCOHERENT #-} Spreading f (K1 i (g a)) (K1 i (Compose f g a)) where
  spreading = K1 . Compose . fmap unK1

instance {-# INCOHERENT #-} DistributiveB b => Spreading f (K1 i (b g)) (K1 i (b (Compose f g))) where
  spreading = K1 . bdistribute . fmap unK1

class FunctorB b => ConstraintsB b where
  type AllB (c :: Type -> Constraint) b :: Constraint
  type AllB c b = AllFields c (Rep (b Marked))

  baddDicts :: forall c f. AllB c b => b f -> b (Product (Dict c) f)
  default baddDicts
    :: forall c f
     . (AllB c b, Generic (b f), Generic (b (Product (Dict c) f)), Proving (Rep (b f)) (Rep (b (Product (Dict c) f))))
    => b f -> b (Product (Dict c) f)
  baddDicts = to . proving . from

-- | Shows in a representation which fields are wrapped.
data Marked a

type family AllFields (c :: Type -> Constraint) (r :: Type -> Type) :: Constraint where
  AllFields c (M1 i m r) = AllFields c r
  AllFields c (r :*: s) = (AllFields c r, AllFields c s)
  AllFields c (r :+: s) = (AllFields c r, AllFields c s)
  AllFields c (K1 i (Marked a)) = c a
  AllFields c (K1 i (b Marked)) = AllB c b
  AllFields c r = ()

class Proving (r :: Type -> Type) (s :: Type -> Type) where
  proving :: r p -> s p

instance Proving U1 U1 where
  proving = id

instance Proving r s => Proving (M1 i m r) (M1 i m s) where
  proving = M1 . proving . unM1

instance (Proving r s, Proving r' s') => Proving (r :*: r') (s :*: s') where
  proving (left :*: right) = proving left :*: proving right

instance (Proving r s, Proving r' s') => Proving (r :+: r') (s :+: s') where
  proving (L1 left) = L1 (proving left)
  proving (R1 right) = R1 (proving right)

instance {-# INCOHERENT #-} Proving (K1 i a) (K1 i a) where
  proving = id

instance {-# INCOHERENT #-} c a => Proving (K1 i (f a)) (K1 i (Product (Dict c) f a)) where
  proving = K1 . Pair Dict . unK1

instance {-# INCOHERENT #-} (ConstraintsB b, AllB c b) => Proving (K1 i (b f)) (K1 i (b (Product (Dict c) f))) where
  proving = K1 . baddDicts . unK1
