{-# LANGUAGE CPP #-}

-- | The builders of types and kinds.
module Language.Haskell.TH.Internal.Types where

import Language.Haskell.TH.Internal.Monad
import Language.Haskell.TH.Internal.Name
import Language.Haskell.TH.Internal.Tree
import Prelude

forallT :: Quote m => [TyVarBndr Specificity] -> m Cxt -> m Type -> m Type
forallT a b c = ForallT a <$> b <*> c

forallVisT :: Quote m => [m (TyVarBndr ())] -> m Type -> m Type
forallVisT a b = ForallVisT <$> sequenceA a <*> b

appT :: Quote m => m Type -> m Type -> m Type
appT a b = AppT <$> a <*> b

appKindT :: Quote m => m Type -> m Kind -> m Type
appKindT a b = AppKindT <$> a <*> b

sigT :: Quote m => m Type -> Kind -> m Type
sigT a b = SigT <$> a <*> pure b

varT :: Quote m => Name -> m Type
varT a = pure (VarT a)

conT :: Quote m => Name -> m Type
conT a = pure (ConT a)

promotedT :: Quote m => Name -> m Type
promotedT a = pure (PromotedT a)

infixT :: Quote m => m Type -> Name -> m Type -> m Type
infixT a b c = InfixT <$> a <*> pure b <*> c

uInfixT :: Quote m => m Type -> Name -> m Type -> m Type
uInfixT a b c = UInfixT <$> a <*> pure b <*> c

#if MIN_VERSION_template_haskell(2,19,0)
promotedInfixT, promotedUInfixT :: Quote m => m Type -> Name -> m Type -> m Type
promotedInfixT a b c = PromotedInfixT <$> a <*> pure b <*> c
promotedUInfixT a b c = PromotedUInfixT <$> a <*> pure b <*> c

charTyLit :: Quote m => Char -> m TyLit
charTyLit a = pure (CharTyLit a)
#endif

parensT :: Quote m => m Type -> m Type
parensT a = ParensT <$> a

tupleT :: Quote m => Int -> m Type
tupleT a = pure (TupleT a)

unboxedTupleT :: Quote m => Int -> m Type
unboxedTupleT a = pure (UnboxedTupleT a)

unboxedSumT :: Quote m => SumArity -> m Type
unboxedSumT a = pure (UnboxedSumT a)

arrowT :: Quote m => m Type
arrowT = pure ArrowT

mulArrowT :: Quote m => m Type
mulArrowT = pure MulArrowT

equalityT :: Quote m => m Type
equalityT = pure EqualityT

listT :: Quote m => m Type
listT = pure ListT

promotedTupleT :: Quote m => Int -> m Type
promotedTupleT a = pure (PromotedTupleT a)

promotedNilT :: Quote m => m Type
promotedNilT = pure PromotedNilT

promotedConsT :: Quote m => m Type
promotedConsT = pure PromotedConsT

litT :: Quote m => m TyLit -> m Type
litT a = LitT <$> a

wildCardT :: Quote m => m Type
wildCardT = pure WildCardT

implicitParamT :: Quote m => String -> m Type -> m Type
implicitParamT a b = ImplicitParamT a <$> b

numTyLit :: Quote m => Integer -> m TyLit
numTyLit a = if a < 0 then error ("a type cannot be the negative number " ++ show a) else pure (NumTyLit a)

strTyLit :: Quote m => String -> m TyLit
strTyLit a = pure (StrTyLit a)

plainInvisTV :: Quote m => Name -> Specificity -> m (TyVarBndr Specificity)
plainInvisTV a b = pure (PlainTV a b)

kindedInvisTV :: Quote m => Name -> Specificity -> m Kind -> m (TyVarBndr Specificity)
kindedInvisTV a b c = KindedTV a b <$> c

varK :: Name -> Kind
varK = VarT

conK :: Name -> Kind
conK = ConT

tupleK :: Int -> Kind
tupleK = TupleT

appK :: Kind -> Kind -> Kind
appK = AppT

arrowK :: Kind
arrowK = ArrowT

listK :: Kind
listK = ListT

starK :: Kind
starK = StarT

constraintK :: Kind
constraintK = ConstraintT

specifiedSpec :: Specificity
specifiedSpec = SpecifiedSpec

inferredSpec :: Specificity
inferredSpec = InferredSpec

#if MIN_VERSION_template_haskell(2,21,0)
class DefaultBndrFlag flag where defaultBndrFlag :: flag
instance DefaultBndrFlag () where defaultBndrFlag = ()
instance DefaultBndrFlag Specificity where defaultBndrFlag = SpecifiedSpec
instance DefaultBndrFlag BndrVis where defaultBndrFlag = BndrReq

plainTV :: DefaultBndrFlag flag => Name -> TyVarBndr flag
plainTV name = PlainTV name defaultBndrFlag

kindedTV :: DefaultBndrFlag flag => Name -> Kind -> TyVarBndr flag
kindedTV name = KindedTV name defaultBndrFlag

plainBndrTV :: Quote m => Name -> BndrVis -> m (TyVarBndr BndrVis)
plainBndrTV a b = pure (PlainTV a b)

kindedBndrTV :: Quote m => Name -> BndrVis -> m Kind -> m (TyVarBndr BndrVis)
kindedBndrTV a b c = KindedTV a b <$> c

bndrReq, bndrInvis :: BndrVis
bndrReq = BndrReq
bndrInvis = BndrInvis
#else
plainTV :: Name -> TyVarBndr ()
plainTV name = PlainTV name ()

kindedTV :: Name -> Kind -> TyVarBndr ()
kindedTV name = KindedTV name ()
#endif

cxt :: Quote m => [m Pred] -> m Cxt
cxt = sequenceA

classP :: Quote m => Name -> [m Type] -> m Pred
classP name = foldl appT (conT name)

equalP :: Quote m => m Type -> m Type -> m Pred
equalP left = appT (appT equalityT left)
