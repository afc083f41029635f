{-# LANGUAGE UndecidableInstances #-}

-- | The half of "Clash.Class.HasDomain" that finds a type's one domain.
module Clash.Class.HasDomain.HasSingleDomain
  (TryDomain, TryDomainResult (..), WithSingleDomain, HasSingleDomain, GetDomain, Merge, Merge') where

import Clash.Class.HasDomain
import Clash.Signal.Internal (Domain)

type HasSingleDomain r = WithSingleDomain (GetDomain r) r
type GetDomain r = DomainOf (TryDomain r r)

-- | For the instance of a type with two parts.
type Merge whole a b = Merge' (TryDomain whole a) (TryDomain whole b)

type family Merge' (a :: TryDomainResult) (b :: TryDomainResult) :: TryDomainResult where
  Merge' 'NotFound b = b
  Merge' a b = a

type family DomainOf (result :: TryDomainResult) :: Domain where
  DomainOf ('Found dom) = dom
