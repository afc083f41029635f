-- | What the double data rate registers ask of their two domains.
module Clash.Explicit.DDR.Internal (DoubleRate) where

import Clash.Signal.Internal
import GHC.TypeLits

type DoubleRate fast fPeriod edge reset init polarity slow =
  ( KnownConfiguration fast ('DomainConfiguration fast fPeriod edge reset init polarity)
  , KnownConfiguration slow ('DomainConfiguration slow (2 * fPeriod) edge reset init polarity) )
