-- | Declarations, from the full tree to the small one.
module Language.Haskell.TH.Desugar.Declarations
  (dsDecs, dsDec, dsCon, dsDerivClause, dsTySynEqn, dsTypeFamilyHead, dsInfo, dsReify, dsReifyType) where

import Data.Foldable
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Desugar.Reify
import Language.Haskell.TH.Desugar.Terms
import Language.Haskell.TH.Desugar.Types
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

dsDecs :: DsMonad q => [Dec] -> q [DDec]
dsDecs = fmap concat . traverse dsDec

dsDec :: DsMonad q => Dec -> q [DDec]
dsDec declaration = case declaration of
  DataD context name parameters kind cons derived -> one (dsData Data context name parameters kind cons derived)
  NewtypeD context name parameters kind con derived -> one (dsData Newtype context name parameters kind [con] derived)
  DataInstD context binders whole kind cons derived -> one (dsDataInstance Data context binders whole kind cons derived)
  NewtypeInstD context binders whole kind con derived ->
    one (dsDataInstance Newtype context binders whole kind [con] derived)
  TySynD name parameters body -> one (DTySynD name <$> dsParameters parameters <*> dsType body)
  ClassD context name parameters dependencies members ->
    one (DClassD <$> dsCxt context <*> pure name <*> dsParameters parameters <*> pure dependencies <*> dsDecs members)
  InstanceD overlap context whole members ->
    one (DInstanceD overlap Nothing <$> dsCxt context <*> dsType whole <*> dsDecs members)
  OpenTypeFamilyD header -> one (DOpenTypeFamilyD <$> dsTypeFamilyHead header)
  ClosedTypeFamilyD header@(TypeFamilyHead name _ _ _) equations ->
    one (DClosedTypeFamilyD <$> dsTypeFamilyHead header <*> traverse (dsTySynEqn name) equations)
  DataFamilyD name parameters kind -> one (DDataFamilyD name <$> dsParameters parameters <*> traverse dsType kind)
  TySynInstD equation -> one (DTySynInstD <$> dsEquation equation)
  RoleAnnotD name roles -> return [DRoleAnnotD name roles]
  StandaloneDerivD strategy context whole ->
    one (DStandaloneDerivD <$> traverse dsStrategy strategy <*> pure Nothing <*> dsCxt context <*> dsType whole)
  DefaultSigD name t -> one (DDefaultSigD name <$> dsType t)
  KiSigD name kind -> one (DKiSigD name <$> dsType kind)
  PatSynSigD name t -> one (DPatSynSigD name <$> dsType t)
  PatSynD name arguments direction body -> dsPatX body >>= \(desugared, aliases) ->
    if null aliases
      then one ((\way -> DPatSynD name arguments way desugared) <$> dsDirection name direction)
      else cannotDesugar "an as-pattern in a pattern synonym"
  _ -> map DLetDec . fst <$> dsLetDecs [declaration]
 where
  one = fmap pure

dsParameters :: DsMonad q => [TyVarBndr flag] -> q [DTyVarBndrUnit]
dsParameters = traverse (dsTvb . (() <$))

dsData :: DsMonad q => NewOrData -> Cxt -> Name -> [Parameter] -> Maybe Kind -> [Con] -> [DerivClause] -> q DDec
dsData sort context name parameters kind cons derived = do
  binders <- dsParameters parameters
  let whole = foldl DAppT (DConT name) (map (DVarT . dtvbName) binders)
  DDataD sort <$> dsCxt context <*> pure name <*> pure binders <*> traverse dsType kind
    <*> (concat <$> traverse (dsCon binders whole) cons) <*> traverse dsDerivClause derived

dsDataInstance
  :: DsMonad q => NewOrData -> Cxt -> Maybe [TyVarBndr ()] -> Type -> Maybe Kind -> [Con] -> [DerivClause] -> q DDec
dsDataInstance sort context binders instanceHead kind cons derived = do
  whole <- dsType instanceHead
  DDataInstD sort <$> dsCxt context <*> traverse dsParameters binders <*> pure whole <*> traverse dsType kind
    <*> (concat <$> traverse (dsCon (toposortTyVarsOf [whole]) whole) cons) <*> traverse dsDerivClause derived

-- | Takes the parameters of the data type, and the type applied to them.
dsCon :: DsMonad q => [DTyVarBndrUnit] -> DType -> Con -> q [DCon]
dsCon universals whole con = traverse desugared (constructorsOf con)
 where
  desugared (Constructor name binders context labels fields result) = do
    own <- traverse dsTvb binders
    plain <- traverse (traverse dsType) fields
    let shape
          | null labels = DNormalC (isDeclaredInfix con) plain
          | otherwise = DRecC [(label, bang, t) | (label, (bang, t)) <- zip labels plain]
        inherited = if null result then map (SpecifiedSpec <$) universals else []
    DCon (inherited ++ own) <$> dsCxt context <*> pure name <*> pure shape <*> maybe (return whole) dsType result

isDeclaredInfix :: Con -> Bool
isDeclaredInfix InfixC {} = True
isDeclaredInfix (ForallC _ _ inner) = isDeclaredInfix inner
isDeclaredInfix _ = False

dsDerivClause :: DsMonad q => DerivClause -> q DDerivClause
dsDerivClause (DerivClause strategy classes) = DDerivClause <$> traverse dsStrategy strategy <*> dsCxt classes

dsStrategy :: DsMonad q => DerivStrategy -> q DDerivStrategy
dsStrategy StockStrategy = return DStockStrategy
dsStrategy AnyclassStrategy = return DAnyclassStrategy
dsStrategy NewtypeStrategy = return DNewtypeStrategy
dsStrategy (ViaStrategy t) = DViaStrategy <$> dsType t

dsDirection :: DsMonad q => Name -> PatSynDir -> q DPatSynDir
dsDirection _ Unidir = return DUnidir
dsDirection _ ImplBidir = return DImplBidir
dsDirection name (ExplBidir clauses) = DExplBidir <$> dsClauses name clauses

dsTypeFamilyHead :: DsMonad q => TypeFamilyHead -> q DTypeFamilyHead
dsTypeFamilyHead (TypeFamilyHead name parameters result injectivity) =
  DTypeFamilyHead name <$> dsParameters parameters <*> signature <*> pure injectivity
 where
  signature = case result of
    NoSig -> return DNoSig
    KindSig kind -> DKindSig <$> dsType kind
    TyVarSig binder -> DTyVarSig <$> dsTvb binder

-- | An equation names its family itself, so the first argument is not needed.
dsTySynEqn :: DsMonad q => Name -> TySynEqn -> q DTySynEqn
dsTySynEqn _ = dsEquation

dsEquation :: DsMonad q => TySynEqn -> q DTySynEqn
dsEquation (TySynEqn binders left right) = DTySynEqn <$> traverse dsParameters binders <*> dsType left <*> dsType right

dsInfo :: DsMonad q => Info -> q DInfo
dsInfo info = case info of
  TyConI declaration -> typeInfo declaration Nothing
  ClassI declaration instances -> typeInfo declaration (Just instances)
  FamilyI declaration instances -> typeInfo declaration (Just instances)
  ClassOpI name t parent -> valueInfo name t (Just parent)
  DataConI name t parent -> valueInfo name t (Just parent)
  VarI name t _ -> valueInfo name t Nothing
  TyVarI name kind -> DTyVarI name <$> dsType kind
  PrimTyConI name arity unlifted -> return (DPrimTyConI name arity unlifted)
  PatSynI name t -> DPatSynI name <$> dsType t
 where
  typeInfo declaration instances = DTyConI . head <$> dsDec declaration <*> traverse dsDecs instances
  valueInfo name t parent = (\desugared -> DVarI name desugared parent) <$> dsType t

dsReify :: DsMonad q => Name -> q (Maybe DInfo)
dsReify name = reifyWithLocals_maybe name >>= traverse dsInfo

dsReifyType :: DsMonad q => Name -> q (Maybe DType)
dsReifyType name = reifyTypeWithLocals_maybe name >>= traverse dsType
