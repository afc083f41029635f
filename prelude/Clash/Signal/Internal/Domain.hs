{-# LANGUAGE AllowAmbiguousTypes, CPP, GADTs, StandaloneDeriving, UndecidableInstances #-}

-- | Clock domains: their settings as types, as singletons and as plain values.
module Clash.Signal.Internal.Domain where

import Clash.Promoted.Nat
import Clash.Promoted.Symbol
import Control.DeepSeq (NFData)
import Data.Data (Data)
import Data.Proxy (Proxy (..))
import Data.Ratio (Ratio)
import Data.Type.Equality ((:~:))
import GHC.Generics (Generic)
import GHC.TypeLits hiding (SNat, SSymbol)
import GHC.Types (Natural)
import Prelude

type Domain = Symbol

data ActiveEdge = Rising | Falling deriving (Eq, Ord, Show, Read, Data, Generic, NFData)
data ResetKind = Asynchronous | Synchronous deriving (Eq, Ord, Show, Read, Data, Generic, NFData)
data ResetPolarity = ActiveHigh | ActiveLow deriving (Eq, Ord, Show, Read, Data, Generic, NFData)

-- | Whether registers have a value at power-up.
data InitBehavior = Unknown | Defined deriving (Eq, Ord, Show, Read, Data, Generic, NFData)

-- | The period is in picoseconds.
data DomainConfiguration = DomainConfiguration
  { _name :: Domain
  , _period :: Nat
  , _activeEdge :: ActiveEdge
  , _resetKind :: ResetKind
  , _initBehavior :: InitBehavior
  , _resetPolarity :: ResetPolarity
  }

-- * Singletons

data SActiveEdge (edge :: ActiveEdge) where
  SRising :: SActiveEdge 'Rising
  SFalling :: SActiveEdge 'Falling

data SResetKind (resetKind :: ResetKind) where
  SAsynchronous :: SResetKind 'Asynchronous
  SSynchronous :: SResetKind 'Synchronous

data SInitBehavior (init :: InitBehavior) where
  SUnknown :: SInitBehavior 'Unknown
  SDefined :: SInitBehavior 'Defined

data SResetPolarity (polarity :: ResetPolarity) where
  SActiveHigh :: SResetPolarity 'ActiveHigh
  SActiveLow :: SResetPolarity 'ActiveLow

data SDomainConfiguration (dom :: Domain) (conf :: DomainConfiguration) where
#if MIN_VERSION_clash_prelude(1,8,0)
  SDomainConfiguration
    :: { sName :: SSymbol dom, sPeriod :: SNat period, sActiveEdge :: SActiveEdge edge, sResetKind :: SResetKind reset
       , sInitBehavior :: SInitBehavior init, sResetPolarity :: SResetPolarity polarity }
    -> SDomainConfiguration dom ('DomainConfiguration dom period edge reset init polarity)
#else
  SDomainConfiguration
    :: SSymbol dom -> SNat period -> SActiveEdge edge -> SResetKind reset -> SInitBehavior init
    -> SResetPolarity polarity -> SDomainConfiguration dom ('DomainConfiguration dom period edge reset init polarity)
#endif

deriving instance Show (SActiveEdge edge)
deriving instance Show (SResetKind reset)
deriving instance Show (SInitBehavior init)
deriving instance Show (SResetPolarity polarity)
deriving instance Show (SDomainConfiguration dom conf)

#if MIN_VERSION_clash_prelude(1,10,0)
class (KnownSymbol dom, KnownNat (DomainPeriod dom), 1 <= DomainPeriod dom) => KnownDomain (dom :: Domain) where
#elif MIN_VERSION_clash_prelude(1,8,0)
class (KnownSymbol dom, KnownNat (DomainPeriod dom)) => KnownDomain (dom :: Domain) where
#else
class KnownSymbol dom => KnownDomain (dom :: Domain) where
#endif
  type KnownConf dom :: DomainConfiguration
  knownDomain :: SDomainConfiguration dom (KnownConf dom)

type KnownConfiguration dom conf = (KnownDomain dom, KnownConf dom ~ conf)

knownDomainByName :: forall dom. KnownDomain dom => SSymbol dom -> SDomainConfiguration dom (KnownConf dom)
knownDomainByName _ = knownDomain

sameDomain :: forall domA domB. (KnownDomain domA, KnownDomain domB) => Maybe (domA :~: domB)
sameDomain = sameSymbol (Proxy @domA) (Proxy @domB)

-- * Single settings

type family DomainConfigurationPeriod (config :: DomainConfiguration) :: Nat where
  DomainConfigurationPeriod ('DomainConfiguration name period edge reset init polarity) = period

type family DomainConfigurationActiveEdge (config :: DomainConfiguration) :: ActiveEdge where
  DomainConfigurationActiveEdge ('DomainConfiguration name period edge reset init polarity) = edge

type family DomainConfigurationResetKind (config :: DomainConfiguration) :: ResetKind where
  DomainConfigurationResetKind ('DomainConfiguration name period edge reset init polarity) = reset

type family DomainConfigurationInitBehavior (config :: DomainConfiguration) :: InitBehavior where
  DomainConfigurationInitBehavior ('DomainConfiguration name period edge reset init polarity) = init

type family DomainConfigurationResetPolarity (config :: DomainConfiguration) :: ResetPolarity where
  DomainConfigurationResetPolarity ('DomainConfiguration name period edge reset init polarity) = polarity

type DomainPeriod (dom :: Domain) = DomainConfigurationPeriod (KnownConf dom)
type DomainActiveEdge (dom :: Domain) = DomainConfigurationActiveEdge (KnownConf dom)
type DomainResetKind (dom :: Domain) = DomainConfigurationResetKind (KnownConf dom)
type DomainInitBehavior (dom :: Domain) = DomainConfigurationInitBehavior (KnownConf dom)
type DomainResetPolarity (dom :: Domain) = DomainConfigurationResetPolarity (KnownConf dom)

#if MIN_VERSION_clash_prelude(1,8,0)
type HasSynchronousReset (dom :: Domain) = (KnownDomain dom, DomainResetKind dom ~ 'Synchronous)
type HasAsynchronousReset (dom :: Domain) = (KnownDomain dom, DomainResetKind dom ~ 'Asynchronous)
type HasDefinedInitialValues (dom :: Domain) = (KnownDomain dom, DomainInitBehavior dom ~ 'Defined)
#endif

-- * Plain values

data VDomainConfiguration = VDomainConfiguration
  { vName :: String
  , vPeriod :: Natural
  , vActiveEdge :: ActiveEdge
  , vResetKind :: ResetKind
  , vInitBehavior :: InitBehavior
  , vResetPolarity :: ResetPolarity
  } deriving (Eq, Show, Read, Generic, NFData)

vDomain :: SDomainConfiguration dom conf -> VDomainConfiguration
vDomain (SDomainConfiguration name period edge reset initial polarity) = VDomainConfiguration
  { vName = ssymbolToString name
  , vPeriod = snatToNatural period
  , vActiveEdge = case edge of { SRising -> Rising; SFalling -> Falling }
  , vResetKind = case reset of { SAsynchronous -> Asynchronous; SSynchronous -> Synchronous }
  , vInitBehavior = case initial of { SUnknown -> Unknown; SDefined -> Defined }
  , vResetPolarity = case polarity of { SActiveHigh -> ActiveHigh; SActiveLow -> ActiveLow }
  }

-- | The period in whole picoseconds, rounded down.
#if MIN_VERSION_clash_prelude(1,8,0)
hzToPeriod :: Integral a => Ratio Natural -> a
#else
hzToPeriod :: Ratio Natural -> Natural
#endif
hzToPeriod frequency = floor (1_000_000_000_000 / frequency)

#if MIN_VERSION_clash_prelude(1,8,0)
periodToHz :: Fractional a => Natural -> a
#else
periodToHz :: Natural -> Ratio Natural
#endif
periodToHz period = 1_000_000_000_000 / fromIntegral period

-- * The standard domains

type System = ("System" :: Domain)
type XilinxSystem = ("XilinxSystem" :: Domain)
type IntelSystem = ("IntelSystem" :: Domain)

instance KnownDomain System where
  type KnownConf System = 'DomainConfiguration System 10000 'Rising 'Asynchronous 'Defined 'ActiveHigh
  knownDomain = SDomainConfiguration SSymbol SNat SRising SAsynchronous SDefined SActiveHigh

instance KnownDomain XilinxSystem where
  type KnownConf XilinxSystem = 'DomainConfiguration XilinxSystem 10000 'Rising 'Synchronous 'Defined 'ActiveHigh
  knownDomain = SDomainConfiguration SSymbol SNat SRising SSynchronous SDefined SActiveHigh

instance KnownDomain IntelSystem where
  type KnownConf IntelSystem = 'DomainConfiguration IntelSystem 10000 'Rising 'Asynchronous 'Defined 'ActiveHigh
  knownDomain = SDomainConfiguration SSymbol SNat SRising SAsynchronous SDefined SActiveHigh

vSystem, vXilinxSystem, vIntelSystem :: VDomainConfiguration
vSystem = vDomain (knownDomain @System)
vXilinxSystem = vDomain (knownDomain @XilinxSystem)
vIntelSystem = vDomain (knownDomain @IntelSystem)
