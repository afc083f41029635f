{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}

-- | A domain's settings in the form that the primitives take.
module Clash.Signal.Internal.Settings where

import Clash.Signal.Internal.Ambiguous (knownVDomain)
import Clash.Signal.Internal.Domain
import Prelude

periodOf :: forall dom. KnownDomain dom => Integer
periodOf = toInteger (vPeriod (knownVDomain @dom))

-- | Every register asks for these, so they go by no conversion and no instance.
onRisingEdge, resetsAsynchronously, resetsWhenHigh, powersUpDefined :: forall dom. KnownDomain dom => Bool
onRisingEdge = case knownDomain @dom of
  SDomainConfiguration _ _ edge _ _ _ -> case edge of { SRising -> True; SFalling -> False }
resetsAsynchronously = case knownDomain @dom of
  SDomainConfiguration _ _ _ kind _ _ -> case kind of { SAsynchronous -> True; SSynchronous -> False }
resetsWhenHigh = case knownDomain @dom of
  SDomainConfiguration _ _ _ _ _ polarity -> case polarity of { SActiveHigh -> True; SActiveLow -> False }
powersUpDefined = case knownDomain @dom of
  SDomainConfiguration _ _ _ _ initial _ -> case initial of { SDefined -> True; SUnknown -> False }
