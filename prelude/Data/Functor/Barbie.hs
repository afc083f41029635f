{-# LANGUAGE AllowAmbiguousTypes, RankNTypes #-}

module Data.Functor.Barbie
  ( FunctorB (..), TraversableB (..), ApplicativeB (..), DistributiveB (..), ConstraintsB (..), AllBF, ClassF
  , btraverse_, bfoldMap, bsequence, bsequence', bfor, bfor_, bzip, bunzip, bzipWith, bzipWith3
  , bdistribute', bcotraverse, bdecompose, bdicts, bmapC, btraverseC, bfoldMapC, bpureC, bzipWithC, bmempty
  ) where

import Barbies.Constraints
import Barbies.Internal
import Data.Functor
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Functor.Product
import Data.Proxy
import Prelude

type AllBF c f b = AllB (ClassF c f) b

bfor :: (TraversableB b, Applicative e) => b f -> (forall a. f a -> e (g a)) -> e (b g)
bfor record f = btraverse f record

btraverse_ :: (TraversableB b, Applicative e) => (forall a. f a -> e c) -> b f -> e ()
btraverse_ f = void . btraverse (\field -> Proxy <$ f field)

bfor_ :: (TraversableB b, Applicative e) => b f -> (forall a. f a -> e c) -> e ()
bfor_ record f = btraverse_ f record

bfoldMap :: (TraversableB b, Monoid m) => (forall a. f a -> m) -> b f -> m
bfoldMap f = getConst . btraverse_ (Const . f)

bsequence :: (Applicative e, TraversableB b) => b (Compose e f) -> e (b f)
bsequence = btraverse getCompose

bsequence' :: (Applicative e, TraversableB b) => b e -> e (b Identity)
bsequence' = btraverse (fmap Identity)

bzip :: ApplicativeB b => b f -> b g -> b (Product f g)
bzip = bprod

bunzip :: ApplicativeB b => b (Product f g) -> (b f, b g)
bunzip pairs = (bmap (\(Pair left _) -> left) pairs, bmap (\(Pair _ right) -> right) pairs)

bzipWith :: ApplicativeB b => (forall a. f a -> g a -> h a) -> b f -> b g -> b h
bzipWith f lefts rights = bmap (\(Pair left right) -> f left right) (bprod lefts rights)

bzipWith3 :: ApplicativeB b => (forall a. f a -> g a -> h a -> i a) -> b f -> b g -> b h -> b i
bzipWith3 f firsts seconds = bzipWith (\(Pair first second) -> f first second) (bprod firsts seconds)

bcotraverse :: (DistributiveB b, Functor f) => (forall a. f (g a) -> f a) -> f (b g) -> b f
bcotraverse f = bmap (f . getCompose) . bdistribute

bdistribute' :: (DistributiveB b, Functor f) => f (b Identity) -> b f
bdistribute' = bcotraverse (fmap runIdentity)

bdecompose :: DistributiveB b => (a -> b Identity) -> b ((->) a)
bdecompose = bdistribute'

bdicts :: forall c b. (ConstraintsB b, ApplicativeB b, AllB c b) => b (Dict c)
bdicts = bpureC @c Dict

bmapC :: forall c b f g. (AllB c b, ConstraintsB b) => (forall a. c a => f a -> g a) -> b f -> b g
bmapC f = bmap (\(Pair Dict field) -> f field) . baddDicts @b @c

btraverseC
  :: forall c b f g e. (TraversableB b, ConstraintsB b, AllB c b, Applicative e)
  => (forall a. c a => f a -> e (g a)) -> b f -> e (b g)
btraverseC f = bsequence . bmapC @c (Compose . f)

bfoldMapC
  :: forall c b m f. (TraversableB b, ConstraintsB b, AllB c b, Monoid m) => (forall a. c a => f a -> m) -> b f -> m
bfoldMapC f = bfoldMap getConst . bmapC @c (Const . f)

bpureC :: forall c f b. (AllB c b, ConstraintsB b, ApplicativeB b) => (forall a. c a => f a) -> b f
bpureC field = bmapC @c (const field) (bpure Proxy)

bzipWithC
  :: forall c b f g h. (AllB c b, ConstraintsB b, ApplicativeB b)
  => (forall a. c a => f a -> g a -> h a) -> b f -> b g -> b h
bzipWithC f lefts rights = bmapC @c (\(Pair left right) -> f left right) (bprod lefts rights)

bmempty :: forall f b. (AllBF Monoid f b, ConstraintsB b, ApplicativeB b) => b f
bmempty = bpureC @(ClassF Monoid f) mempty
