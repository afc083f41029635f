-- | The half of "Clash.Class.HasDomain" that looks for a given domain.
module Clash.Class.HasDomain.HasSpecificDomain
  (HasDomain, DomEq, WithSpecificDomain, HasSpecificDomain, Merge, TryDomainResult (Found, NotFound)) where

import Clash.Class.HasDomain
import Clash.Class.HasDomain.HasSingleDomain (Merge')

type HasSpecificDomain dom r = WithSpecificDomain dom r

-- | For the instance of a type with two parts.
type Merge dom a b = Merge' (HasDomain dom a) (HasDomain dom b)
