-- | Types, from the full tree to the small one.
module Language.Haskell.TH.Desugar.Types (dsType, dsTvb, dsCxt, dsPred, cannotDesugar) where

import qualified Data.Kind as Kind
import GHC.Types (IP)
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Inspect (splitApplication)
import Language.Haskell.TH.Syntax
import Prelude

cannotDesugar :: MonadFail q => String -> q a
cannotDesugar what = fail ("th-desugar has no form for " ++ what)

dsType :: DsMonad q => Type -> q DType
dsType whole = case whole of
  ForallT binders context body -> do
    quantify <- if null binders then return id else DForallT . DForallInvis <$> traverse dsTvb binders
    constrain <- if null context then return id else DConstrainedT <$> dsCxt context
    quantify . constrain <$> dsType body
  ForallVisT binders body -> DForallT . DForallVis <$> traverse dsTvb binders <*> dsType body
  AppT MulArrowT _ -> return DArrowT
  AppT function argument -> DAppT <$> dsType function <*> dsType argument
  AppKindT function kind -> DAppKindT <$> dsType function <*> dsType kind
  SigT inner kind -> DSigT <$> dsType inner <*> dsType kind
  InfixT left operator right -> dsType (ConT operator `AppT` left `AppT` right)
  ParensT inner -> dsType inner
  VarT name -> return (DVarT name)
  LitT literal -> return (DLitT literal)
  ArrowT -> return DArrowT
  WildCardT -> return DWildCardT
  ImplicitParamT name inner -> DAppT (DAppT (DConT ''IP) (DLitT (StrTyLit name))) <$> dsType inner
  ConT name -> named name
  PromotedT name -> named name
  TupleT size -> named (tupleTypeName size)
  PromotedTupleT size -> named (tupleDataName size)
  EqualityT -> named ''(~)
  ListT -> named ''[]
  PromotedNilT -> named '[]
  PromotedConsT -> named '(:)
  StarT -> named ''Kind.Type
  ConstraintT -> named ''Kind.Constraint
  _ -> cannotDesugar "unboxed types, or for operators whose fixities are not resolved"
 where
  named = return . DConT

dsTvb :: DsMonad q => TyVarBndr flag -> q (DTyVarBndr flag)
dsTvb (PlainTV name flag) = return (DPlainTV name flag)
dsTvb (KindedTV name flag kind) = DKindedTV name flag <$> dsType kind

dsCxt :: DsMonad q => Cxt -> q DCxt
dsCxt = fmap concat . traverse dsPred

-- | A tuple of constraints gives its parts.
dsPred :: DsMonad q => Pred -> q DCxt
dsPred constraint = case splitApplication constraint of
  (TupleT size, parts) | size == length parts -> dsCxt parts
  _ -> pure <$> dsType constraint
