{-# LANGUAGE CPP #-}

-- | What "Clash.Signal" and "Clash.Explicit.Signal" both export.
module Clash.Signal.Common
  ( Signal, Clock, Reset, Enable, mux, (.&&.), (.||.), (.==.), (./=.), (.<.), (.<=.), (.>.), (.>=.)
  , fromList, fromList_lazy
    -- * Domains
  , Domain, KnownDomain (..), KnownConfiguration, DomainConfiguration (..), SDomainConfiguration (..)
  , ActiveEdge (..), SActiveEdge (..), ResetKind (..), SResetKind (..), InitBehavior (..), SInitBehavior (..)
  , ResetPolarity (..), SResetPolarity (..), VDomainConfiguration (..), vDomain, hzToPeriod, periodToHz
  , DomainPeriod, DomainActiveEdge, DomainResetKind, DomainInitBehavior, DomainResetPolarity
  , System, XilinxSystem, IntelSystem, vSystem, vXilinxSystem, vIntelSystem, createDomain
  , module Clash.Signal.Internal.Ambiguous
    -- * Clocks, resets and enables
  , clockGen, systemClockGen, resetGen, resetGenN, systemResetGen, resetSynchronizer, resetGlitchFilter
  , unsafeToReset, unsafeFromReset, unsafeToHighPolarity, unsafeToLowPolarity
  , unsafeFromHighPolarity, unsafeFromLowPolarity, enableGen, toEnable, fromEnable
    -- * Products and bidirectional ports
  , Bundle (..), EmptyTuple (..), TaggedEmptyTuple (..)
  , BiSignalIn, BiSignalOut, BiSignalDefault (..)
  , readFromBiSignal, writeToBiSignal, mergeBiSignalOuts, veryUnsafeToBiSignalIn
#if MIN_VERSION_clash_prelude(1,8,0)
  , DiffClock, HasSynchronousReset, HasAsynchronousReset, HasDefinedInitialValues
  , unsafeToActiveHigh, unsafeToActiveLow, unsafeFromActiveHigh, unsafeFromActiveLow
#endif
#if MIN_VERSION_clash_prelude(1,10,0)
  , module Clash.Signal.Internal.Constants
#endif
  ) where

import Clash.Explicit.Reset
import Clash.Signal.BiSignal
import Clash.Signal.Bundle
import Clash.Signal.Internal
import Clash.Signal.Internal.Ambiguous
#if MIN_VERSION_clash_prelude(1,10,0)
import Clash.Signal.Internal.Constants
#endif

systemClockGen :: Clock System
systemClockGen = clockGen
