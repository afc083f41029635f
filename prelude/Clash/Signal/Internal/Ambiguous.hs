{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}

-- | The settings of a domain that is named by a type application.
module Clash.Signal.Internal.Ambiguous where

import Clash.Promoted.Nat (SNat)
import Clash.Signal.Internal.Domain

clockPeriod :: forall dom period. (KnownDomain dom, DomainPeriod dom ~ period) => SNat period
clockPeriod = case knownDomain @dom of SDomainConfiguration _ period _ _ _ _ -> period

activeEdge :: forall dom edge. (KnownDomain dom, DomainActiveEdge dom ~ edge) => SActiveEdge edge
activeEdge = case knownDomain @dom of SDomainConfiguration _ _ edge _ _ _ -> edge

resetKind :: forall dom sync. (KnownDomain dom, DomainResetKind dom ~ sync) => SResetKind sync
resetKind = case knownDomain @dom of SDomainConfiguration _ _ _ kind _ _ -> kind

initBehavior :: forall dom init. (KnownDomain dom, DomainInitBehavior dom ~ init) => SInitBehavior init
initBehavior = case knownDomain @dom of SDomainConfiguration _ _ _ _ behavior _ -> behavior

resetPolarity :: forall dom polarity. (KnownDomain dom, DomainResetPolarity dom ~ polarity) => SResetPolarity polarity
resetPolarity = case knownDomain @dom of SDomainConfiguration _ _ _ _ _ polarity -> polarity

knownVDomain :: forall dom. KnownDomain dom => VDomainConfiguration
knownVDomain = vDomain (knownDomain @dom)
