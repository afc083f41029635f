{-# LANGUAGE CPP #-}

-- | A builder for each constructor of the syntax tree, which takes and gives computations.
module Language.Haskell.TH.Lib (module Language.Haskell.TH.Lib, module Builders) where

import Language.Haskell.TH.Internal.Declarations as Builders
#if MIN_VERSION_template_haskell(2,20,0)
import Language.Haskell.TH.Internal.Documentation as Builders
  ( dataD_doc, dataInstD_doc, funD_doc, newtypeD_doc, newtypeInstD_doc, patSynD_doc, typeDataD_doc, withDecDoc
  , withDecsDoc
  )
#endif
import Language.Haskell.TH.Internal.Terms as Builders
import Language.Haskell.TH.Internal.Tree as Builders (DerivClause (..), DerivStrategy (..), Overlap (..))
import Language.Haskell.TH.Internal.Types as Builders
import Language.Haskell.TH.Syntax
import Prelude

type BangQ = Q Bang
type BangTypeQ = Q BangType
type BodyQ = Q Body
type ClauseQ = Q Clause
type ConQ = Q Con
type CxtQ = Q Cxt
type DecQ = Q Dec
type DerivClauseQ = Q DerivClause
type DerivStrategyQ = Q DerivStrategy
type ExpQ = Q Exp
type FamilyResultSigQ = Q FamilyResultSig
type FieldExpQ = Q FieldExp
type FieldPatQ = Q FieldPat
type GuardQ = Q Guard
type InfoQ = Q Info
type KindQ = Q Kind
type MatchQ = Q Match
type NameQ = Q Name
type PatQ = Q Pat
type PatSynArgsQ = Q PatSynArgs
type PatSynDirQ = Q PatSynDir
type PredQ = Q Pred
type RangeQ = Q Range
type RuleBndrQ = Q RuleBndr
type SourceStrictnessQ = Q SourceStrictness
type SourceUnpackednessQ = Q SourceUnpackedness
type StmtQ = Q Stmt
type StrictTypeQ = Q StrictType
type TyLitQ = Q TyLit
type TySynEqnQ = Q TySynEqn
type TypeQ = Q Type
type VarBangTypeQ = Q VarBangType
type VarStrictTypeQ = Q VarStrictType
type DecsQ = Q [Dec]
type TExpQ a = Q (TExp a)
type CodeQ = Code Q
type TyVarBndrUnit = TyVarBndr ()
type TyVarBndrSpec = TyVarBndr Specificity
#if MIN_VERSION_template_haskell(2,21,0)
type TyVarBndrVis = TyVarBndr BndrVis
#endif

thisModule :: Q Module
thisModule = (\here -> Module (mkPkgName (loc_package here)) (mkModName (loc_module here))) <$> location
