-- | The half of "Clash.Class.HasDomain" that looks for a given domain.
module Clash.Class.HasDomain.HasSpecificDomain (HasDomain, DomEq, WithSpecificDomain) where

import Clash.Class.HasDomain
