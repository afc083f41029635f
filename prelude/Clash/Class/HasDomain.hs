{-# LANGUAGE CPP, PolyKinds, UndecidableInstances #-}

-- | Finding the clock domain that a type mentions.
module Clash.Class.HasDomain
  (TryDomain, TryDomainResult (..), WithSingleDomain, HasDomain, DomEq, WithSpecificDomain) where

import Clash.Signal.BiSignal (BiSignalOut)
import Clash.Signal.Delayed.Internal (DSignal)
import Clash.Signal.Internal
import Clash.Sized.Fixed (Fixed)
import Clash.Sized.RTree (RTree)
import Data.Kind (Type)
import Data.Proxy (Proxy)
import GHC.Types (Bit, BitVector, Index, Natural, Signed, Unsigned, Vec)
import Prelude

data TryDomainResult = NotFound | Ambiguous Domain Domain | Found Domain

-- | The first domain in the second type. The first type is the whole of which that is a part.
type family TryDomain (whole :: Type) (part :: Type) :: TryDomainResult

type instance TryDomain t (Signal dom a) = 'Found dom
type instance TryDomain t (DSignal dom delay a) = 'Found dom
type instance TryDomain t (Clock dom) = 'Found dom
type instance TryDomain t (Reset dom) = 'Found dom
type instance TryDomain t (Enable dom) = 'Found dom
type instance TryDomain t (Vec n a) = TryDomain t a
type instance TryDomain t (a -> b) = FirstFound (TryDomain t a) (TryDomain t b)
type instance TryDomain t (a, b) = FirstFound (TryDomain t a) (TryDomain t b)
type instance TryDomain t (Either a b) = TryDomain t (a, b)
type instance TryDomain t (Maybe a) = TryDomain t a
type instance TryDomain t (RTree d a) = TryDomain t a
type instance TryDomain t (BiSignalOut ds dom n) = 'Found dom
type instance TryDomain t (Proxy (dom :: Domain)) = 'Found dom
type instance TryDomain t (Fixed rep int frac) = 'NotFound
type instance TryDomain t Natural = 'NotFound
type instance TryDomain t Float = 'NotFound
type instance TryDomain t Double = 'NotFound
type instance TryDomain t () = 'NotFound
type instance TryDomain t Bool = 'NotFound
type instance TryDomain t Integer = 'NotFound
type instance TryDomain t Int = 'NotFound
type instance TryDomain t Bit = 'NotFound
type instance TryDomain t (BitVector n) = 'NotFound
type instance TryDomain t (Unsigned n) = 'NotFound
type instance TryDomain t (Signed n) = 'NotFound
type instance TryDomain t (Index n) = 'NotFound

type family FirstFound (a :: TryDomainResult) (b :: TryDomainResult) :: TryDomainResult where
  FirstFound 'NotFound b = b
  FirstFound a b = a

type WithSingleDomain dom r = TryDomain r r ~ 'Found dom

-- | Whether the type mentions this domain.
type family HasDomain (dom :: Domain) (part :: Type) :: TryDomainResult

type instance HasDomain dom (Signal other a) = DomEq dom other
type instance HasDomain dom (DSignal other delay a) = DomEq dom other
type instance HasDomain dom (Clock other) = DomEq dom other
type instance HasDomain dom (Reset other) = DomEq dom other
type instance HasDomain dom (Enable other) = DomEq dom other
type instance HasDomain dom (BiSignalOut ds other n) = DomEq dom other
type instance HasDomain dom (Proxy (other :: Domain)) = DomEq dom other
type instance HasDomain dom (Vec n a) = HasDomain dom a
type instance HasDomain dom (a -> b) = FirstFound (HasDomain dom a) (HasDomain dom b)
type instance HasDomain dom (a, b) = FirstFound (HasDomain dom a) (HasDomain dom b)

#define E(field) field
#define TUPLE(size, whole, rest, unused) \
  type instance TryDomain t whole = TryDomain t (a, rest); type instance HasDomain dom whole = HasDomain dom (a, rest)
#include "../tuples.h"

type family DomEq (a :: Domain) (b :: Domain) :: TryDomainResult where
  DomEq a a = 'Found a
  DomEq a b = 'NotFound

type WithSpecificDomain dom r = HasDomain dom r ~ 'Found dom
