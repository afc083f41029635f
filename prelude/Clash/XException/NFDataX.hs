{-# LANGUAGE CPP, DefaultSignatures, PolyKinds, StandaloneDeriving, UndecidableInstances #-}

-- | Values that can be kept in a register while parts of them are undefined.
module Clash.XException.NFDataX (NFDataX (..), deepseqX, defaultSeqX, forceX) where

import Clash.XException.Internal
import Data.Complex (Complex)
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Int
import Data.Kind (Type)
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import qualified Data.Monoid as Monoid
import Data.Ord (Down (..))
import qualified Data.Semigroup as Semigroup
import Data.Proxy (Proxy)
import Data.Word
import Foreign.C.Types (CUShort)
import GHC.Generics
import GHC.Prim
import GHC.Real (Ratio (..))
import GHC.TypeLits (KnownNat)
import GHC.Types (Bit, BitVector, Index, Natural, Signed, Unsigned)
import Prelude

infixr 0 `deepseqX`, `defaultSeqX`

class NFDataX a where
  -- | A value with as many constructors as the type fixes, and undefined leaves.
  deepErrorX :: String -> a
  default deepErrorX :: (Generic a, GNFDataX (Rep a)) => String -> a
  deepErrorX message = to (gDeepErrorX message)

  hasUndefined :: a -> Bool
  default hasUndefined :: (Generic a, GNFDataX (Rep a)) => a -> Bool
  hasUndefined a = primIsUndefined a || gHasUndefined (from a)

  -- | Supplies the constructors that the type fixes where the value is undefined.
  ensureSpine :: a -> a
  default ensureSpine :: (Generic a, GNFDataX (Rep a)) => a -> a
  ensureSpine a = if primIsUndefined a then to (gDeepErrorX "ensureSpine") else to (gEnsureSpine (from a))

  -- | Evaluates every part that is defined.
  rnfX :: a -> ()
  default rnfX :: (Generic a, GNFDataX (Rep a)) => a -> ()
  rnfX a = if primIsUndefined a then () else gRnfX (from a)

deepseqX, defaultSeqX :: NFDataX a => a -> b -> b
deepseqX a b = rnfX a `seq` b
defaultSeqX = seqX

forceX :: NFDataX a => a -> a
forceX a = a `deepseqX` a

class GNFDataX (f :: Type -> Type) where
  gDeepErrorX :: String -> f x
  gHasUndefined :: f x -> Bool
  gEnsureSpine :: f x -> f x
  gRnfX :: f x -> ()

instance GNFDataX V1 where
  gDeepErrorX = errorX
  gHasUndefined _ = True
  gEnsureSpine = id
  gRnfX _ = ()

instance GNFDataX U1 where
  gDeepErrorX _ = U1
  gHasUndefined _ = False
  gEnsureSpine _ = U1
  gRnfX _ = ()

instance NFDataX a => GNFDataX (K1 i a) where
  gDeepErrorX message = K1 (deepErrorX message)
  gHasUndefined (K1 a) = hasUndefined a
  gEnsureSpine (K1 a) = K1 (ensureSpine a)
  gRnfX (K1 a) = rnfX a

instance GNFDataX f => GNFDataX (M1 i meta f) where
  gDeepErrorX message = M1 (gDeepErrorX message)
  gHasUndefined (M1 a) = gHasUndefined a
  gEnsureSpine (M1 a) = M1 (gEnsureSpine a)
  gRnfX (M1 a) = gRnfX a

instance (GNFDataX f, GNFDataX g) => GNFDataX (f :*: g) where
  gDeepErrorX message = gDeepErrorX message :*: gDeepErrorX message
  gHasUndefined (a :*: b) = gHasUndefined a || gHasUndefined b
  gEnsureSpine (a :*: b) = gEnsureSpine a :*: gEnsureSpine b
  gRnfX (a :*: b) = gRnfX a `seq` gRnfX b

instance (GNFDataX f, GNFDataX g) => GNFDataX (f :+: g) where
  gDeepErrorX = errorX
  gHasUndefined (L1 a) = gHasUndefined a
  gHasUndefined (R1 b) = gHasUndefined b
  gEnsureSpine (L1 a) = L1 (gEnsureSpine a)
  gEnsureSpine (R1 b) = R1 (gEnsureSpine b)
  gRnfX (L1 a) = gRnfX a
  gRnfX (R1 b) = gRnfX b

#define ATOM where { deepErrorX = errorX; hasUndefined = primIsUndefined; ensureSpine = id; rnfX = rwhnfX }

instance NFDataX Bool ATOM
instance NFDataX Char ATOM
instance NFDataX Double ATOM
instance NFDataX Float ATOM
instance NFDataX Integer ATOM
instance NFDataX Natural ATOM
instance NFDataX Int ATOM
instance NFDataX Int8 ATOM
instance NFDataX Int16 ATOM
instance NFDataX Int32 ATOM
instance NFDataX Int64 ATOM
instance NFDataX Word ATOM
instance NFDataX Word8 ATOM
instance NFDataX Word16 ATOM
instance NFDataX Word32 ATOM
instance NFDataX Word64 ATOM
instance NFDataX CUShort ATOM
instance NFDataX Bit ATOM
instance KnownNat n => NFDataX (BitVector n) ATOM
instance NFDataX (Unsigned n) ATOM
instance NFDataX (Signed n) ATOM
instance NFDataX (Index n) ATOM
instance NFDataX All ATOM
instance NFDataX Any ATOM

#define WRAPPER(Wrap) where \
  { deepErrorX message = Wrap (deepErrorX message); hasUndefined (Wrap a) = hasUndefined a \
  ; ensureSpine (Wrap a) = Wrap (ensureSpine a); rnfX (Wrap a) = rnfX a }

instance NFDataX a => NFDataX (Identity a) WRAPPER(Identity)
instance NFDataX a => NFDataX (Const a b) WRAPPER(Const)
instance NFDataX (f (g a)) => NFDataX (Compose f g a) WRAPPER(Compose)
instance NFDataX a => NFDataX (Down a) WRAPPER(Down)
instance NFDataX a => NFDataX (Dual a) WRAPPER(Dual)
instance NFDataX a => NFDataX (Endo a) WRAPPER(Endo)
instance NFDataX a => NFDataX (Sum a) WRAPPER(Sum)
instance NFDataX a => NFDataX (Product a) WRAPPER(Product)
instance NFDataX a => NFDataX (Monoid.First a) WRAPPER(Monoid.First)
instance NFDataX a => NFDataX (Monoid.Last a) WRAPPER(Monoid.Last)
instance NFDataX a => NFDataX (Semigroup.First a) WRAPPER(Semigroup.First)
instance NFDataX a => NFDataX (Semigroup.Last a) WRAPPER(Semigroup.Last)
instance NFDataX a => NFDataX (Semigroup.Min a) WRAPPER(Semigroup.Min)
instance NFDataX a => NFDataX (Semigroup.Max a) WRAPPER(Semigroup.Max)

instance NFDataX b => NFDataX (a -> b) where
  deepErrorX message _ = deepErrorX message
  hasUndefined = primIsUndefined
  ensureSpine f a = ensureSpine (f a)
  rnfX = rwhnfX

instance NFDataX a => NFDataX (Ratio a) where
  deepErrorX = errorX
  hasUndefined ratio = primIsUndefined ratio || case ratio of a :% b -> hasUndefined a || hasUndefined b
  ensureSpine = id
  rnfX = rwhnfX

instance NFDataX a => NFDataX [a]
instance NFDataX a => NFDataX (Maybe a)
instance NFDataX a => NFDataX (Complex a)
#if MIN_VERSION_clash_prelude(1,8,0)
instance NFDataX Ordering
instance NFDataX a => NFDataX (NonEmpty a)
instance NFDataX (Proxy a)
#endif
instance (NFDataX a, NFDataX b) => NFDataX (Either a b)
instance (NFDataX a, NFDataX b) => NFDataX (Semigroup.Arg a b)
instance (NFDataX (f a), NFDataX (g a)) => NFDataX (Functor.Product f g a)
instance (NFDataX (f a), NFDataX (g a)) => NFDataX (Functor.Sum f g a)

instance NFDataX ()
instance (NFDataX a, NFDataX b) => NFDataX (a, b)

#define E(field) NFDataX field
#define TUPLE(size, whole, rest, context) instance context => NFDataX whole
#include "../tuples.h"
