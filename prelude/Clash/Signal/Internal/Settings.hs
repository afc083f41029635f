{-# LANGUAGE AllowAmbiguousTypes #-}

-- | A domain's settings in the form that the primitives take.
module Clash.Signal.Internal.Settings where

import Clash.Signal.Internal.Ambiguous (knownVDomain)
import Clash.Signal.Internal.Domain
import Prelude

periodOf :: forall dom. KnownDomain dom => Integer
periodOf = toInteger (vPeriod (knownVDomain @dom))

onRisingEdge, resetsAsynchronously, resetsWhenHigh, powersUpDefined :: forall dom. KnownDomain dom => Bool
onRisingEdge = vActiveEdge (knownVDomain @dom) == Rising
resetsAsynchronously = vResetKind (knownVDomain @dom) == Asynchronous
resetsWhenHigh = vResetPolarity (knownVDomain @dom) == ActiveHigh
powersUpDefined = vInitBehavior (knownVDomain @dom) == Defined
