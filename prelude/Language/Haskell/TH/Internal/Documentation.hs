{-# LANGUAGE CPP #-}

-- | The builders that document what they declare.
module Language.Haskell.TH.Internal.Documentation where

#if MIN_VERSION_template_haskell(2,20,0)
import Data.Foldable
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Internal.Declarations
import Language.Haskell.TH.Internal.Tree (BndrVis)
import Language.Haskell.TH.Syntax
import Prelude

withDecDoc :: String -> Q Dec -> Q Dec
withDecDoc text = documented (Just text) []

withDecsDoc :: String -> Q [Dec] -> Q [Dec]
withDecsDoc text declarations = declarations >>= traverse (withDecDoc text . pure)

funD_doc :: Name -> [Q Clause] -> Maybe String -> [Maybe String] -> Q Dec
funD_doc name clauses text arguments = documented text arguments (funD name clauses)

patSynD_doc :: Name -> Q PatSynArgs -> Q PatSynDir -> Q Pat -> Maybe String -> [Maybe String] -> Q Dec
patSynD_doc name args direction body text arguments = documented text arguments (patSynD name args direction body)

-- | With its own text, and those of its fields.
type DocumentedCon = (Q Con, Maybe String, [Maybe String])

dataD_doc
  :: Q Cxt -> Name -> [Q (TyVarBndr BndrVis)] -> Maybe (Q Kind) -> [DocumentedCon] -> [Q DerivClause] -> Maybe String
  -> Q Dec
dataD_doc context name binders kind cons derived text = documented text [] $
  DataD <$> context <*> pure name <*> sequenceA binders <*> sequenceA kind <*> traverse documentedCon cons
    <*> sequenceA derived

newtypeD_doc
  :: Q Cxt -> Name -> [Q (TyVarBndr BndrVis)] -> Maybe (Q Kind) -> DocumentedCon -> [Q DerivClause] -> Maybe String
  -> Q Dec
newtypeD_doc context name binders kind con derived text = documented text [] $
  NewtypeD <$> context <*> pure name <*> sequenceA binders <*> sequenceA kind <*> documentedCon con
    <*> sequenceA derived

typeDataD_doc :: Name -> [Q (TyVarBndr BndrVis)] -> Maybe (Q Kind) -> [DocumentedCon] -> Maybe String -> Q Dec
typeDataD_doc name binders kind cons text =
  documented text [] (TypeDataD name <$> sequenceA binders <*> sequenceA kind <*> traverse documentedCon cons)

dataInstD_doc
  :: Q Cxt -> Maybe [Q (TyVarBndr ())] -> Q Type -> Maybe (Q Kind) -> [DocumentedCon] -> [Q DerivClause]
  -> Maybe String -> Q Dec
dataInstD_doc context binders left kind cons derived text = documented text [] $
  DataInstD <$> context <*> traverse sequenceA binders <*> left <*> sequenceA kind <*> traverse documentedCon cons
    <*> sequenceA derived

newtypeInstD_doc
  :: Q Cxt -> Maybe [Q (TyVarBndr ())] -> Q Type -> Maybe (Q Kind) -> DocumentedCon -> [Q DerivClause]
  -> Maybe String -> Q Dec
newtypeInstD_doc context binders left kind con derived text = documented text [] $
  NewtypeInstD <$> context <*> traverse sequenceA binders <*> left <*> sequenceA kind <*> documentedCon con
    <*> sequenceA derived

documentedCon :: DocumentedCon -> Q Con
documentedCon (build, text, fields) = do
  con <- build
  con <$ for_ (constructorsOf con) (document text fields . DeclDoc . constructorName)

documented :: Maybe String -> [Maybe String] -> Q Dec -> Q Dec
documented text arguments build = do
  declaration <- build
  declaration <$ for_ (placeOf declaration) (document text arguments)

document :: Maybe String -> [Maybe String] -> DocLoc -> Q ()
document text arguments place = do
  for_ text (putDoc place)
  sequence_ [putDoc (ArgDoc name at) own | DeclDoc name <- [place], (at, Just own) <- zip [0 ..] arguments]

placeOf :: Dec -> Maybe DocLoc
placeOf declaration = case declaration of
  FunD name _ -> named name
  ValD (VarP name) _ _ -> named name
  SigD name _ -> named name
  TySynD name _ _ -> named name
  TypeDataD name _ _ _ -> named name
  ClassD _ name _ _ _ -> named name
  DataFamilyD name _ _ -> named name
  OpenTypeFamilyD (TypeFamilyHead name _ _ _) -> named name
  ClosedTypeFamilyD (TypeFamilyHead name _ _ _) _ -> named name
  PatSynD name _ _ _ -> named name
  PatSynSigD name _ -> named name
  InstanceD _ _ left _ -> Just (InstDoc left)
  DataInstD _ _ left _ _ _ -> Just (InstDoc left)
  NewtypeInstD _ _ left _ _ _ -> Just (InstDoc left)
  TySynInstD (TySynEqn _ left _) -> Just (InstDoc left)
  _ -> DeclDoc . declaredName <$> declared declaration
 where
  named = Just . DeclDoc
#endif
