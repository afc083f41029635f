{-# LANGUAGE DeriveDataTypeable, DeriveFunctor #-}

-- | The small tree: no guards, @where@, @if@, @do@, sections, tuples or record syntax.
module Language.Haskell.TH.Desugar.AST where

import Data.Data (Data)
import Language.Haskell.TH.Syntax
import Prelude

data DExp
  = DVarE Name | DConE Name | DLitE Lit | DAppE DExp DExp | DAppTypeE DExp DType | DLamE [Name] DExp
  | DCaseE DExp [DMatch] | DLetE [DLetDec] DExp | DSigE DExp DType | DStaticE DExp
  deriving (Eq, Show, Data)

data DPat = DLitP Lit | DVarP Name | DConP Name [DPat] | DTildeP DPat | DBangP DPat | DSigP DPat DType | DWildP
  deriving (Eq, Show, Data)

data DType
  = DForallT DForallTelescope DType | DConstrainedT DCxt DType | DAppT DType DType | DAppKindT DType DKind
  | DSigT DType DKind | DVarT Name | DConT Name | DArrowT | DLitT TyLit | DWildCardT
  deriving (Eq, Show, Data)

data DForallTelescope = DForallVis [DTyVarBndrUnit] | DForallInvis [DTyVarBndrSpec]
  deriving (Eq, Show, Data)

data DTyVarBndr flag = DPlainTV Name flag | DKindedTV Name flag DKind
  deriving (Eq, Show, Data, Functor)

type DKind = DType
type DPred = DType
type DCxt = [DPred]
type DTyVarBndrUnit = DTyVarBndr ()
type DTyVarBndrSpec = DTyVarBndr Specificity

data DMatch = DMatch DPat DExp
  deriving (Eq, Show, Data)

data DClause = DClause [DPat] DExp
  deriving (Eq, Show, Data)

data DLetDec = DFunD Name [DClause] | DValD DPat DExp | DSigD Name DType | DInfixD Fixity Name | DPragmaD DPragma
  deriving (Eq, Show, Data)

data DPragma
  = DInlineP Name Inline RuleMatch Phases
  | DSpecialiseP Name DType (Maybe Inline) Phases
  | DSpecialiseInstP DType
  | DAnnP AnnTarget DExp
  | DLineP Int String
  | DCompleteP [Name] (Maybe Name)
  deriving (Eq, Show, Data)

data NewOrData = Newtype | Data
  deriving (Eq, Show, Data)

data DDec
  = DLetDec DLetDec
  | DDataD NewOrData DCxt Name [DTyVarBndrUnit] (Maybe DKind) [DCon] [DDerivClause]
  | DTySynD Name [DTyVarBndrUnit] DType
  | DClassD DCxt Name [DTyVarBndrUnit] [FunDep] [DDec]
  | DInstanceD (Maybe Overlap) (Maybe [DTyVarBndrUnit]) DCxt DType [DDec]
  | DOpenTypeFamilyD DTypeFamilyHead
  | DClosedTypeFamilyD DTypeFamilyHead [DTySynEqn]
  | DDataFamilyD Name [DTyVarBndrUnit] (Maybe DKind)
  | DDataInstD NewOrData DCxt (Maybe [DTyVarBndrUnit]) DType (Maybe DKind) [DCon] [DDerivClause]
  | DTySynInstD DTySynEqn
  | DRoleAnnotD Name [Role]
  | DStandaloneDerivD (Maybe DDerivStrategy) (Maybe [DTyVarBndrUnit]) DCxt DType
  | DDefaultSigD Name DType
  | DPatSynD Name PatSynArgs DPatSynDir DPat
  | DPatSynSigD Name DPatSynType
  | DKiSigD Name DKind
  deriving (Eq, Show, Data)

type DInstanceDec = DDec
type DPatSynType = DType

data DPatSynDir = DUnidir | DImplBidir | DExplBidir [DClause]
  deriving (Eq, Show, Data)

-- | Always in the manner of a GADT, with all its variables and its result.
data DCon = DCon [DTyVarBndrSpec] DCxt Name DConFields DType
  deriving (Eq, Show, Data)

data DConFields = DNormalC DDeclaredInfix [DBangType] | DRecC [DVarBangType]
  deriving (Eq, Show, Data)

type DDeclaredInfix = Bool
type DBangType = (Bang, DType)
type DVarBangType = (Name, Bang, DType)

data DDerivClause = DDerivClause (Maybe DDerivStrategy) DCxt
  deriving (Eq, Show, Data)

data DDerivStrategy = DStockStrategy | DAnyclassStrategy | DNewtypeStrategy | DViaStrategy DType
  deriving (Eq, Show, Data)

data DTypeFamilyHead = DTypeFamilyHead Name [DTyVarBndrUnit] DFamilyResultSig (Maybe InjectivityAnn)
  deriving (Eq, Show, Data)

data DFamilyResultSig = DNoSig | DKindSig DKind | DTyVarSig DTyVarBndrUnit
  deriving (Eq, Show, Data)

data DTySynEqn = DTySynEqn (Maybe [DTyVarBndrUnit]) DType DType
  deriving (Eq, Show, Data)

data DInfo
  = DTyConI DDec (Maybe [DInstanceDec])
  | DVarI Name DType (Maybe Name)
  | DTyVarI Name DKind
  | DPrimTyConI Name Int Bool
  | DPatSynI Name DPatSynType
  deriving (Eq, Show, Data)

data DTypeArg = DTANormal DType | DTyArg DKind
  deriving (Eq, Show, Data)
