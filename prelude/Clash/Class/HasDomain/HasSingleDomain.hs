-- | The half of "Clash.Class.HasDomain" that finds a type's one domain.
module Clash.Class.HasDomain.HasSingleDomain (TryDomain, TryDomainResult (..), WithSingleDomain) where

import Clash.Class.HasDomain
