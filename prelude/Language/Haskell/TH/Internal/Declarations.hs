{-# LANGUAGE CPP #-}

-- | The builders of declarations.
module Language.Haskell.TH.Internal.Declarations where

import Language.Haskell.TH.Internal.Monad
import Language.Haskell.TH.Internal.Name
import Language.Haskell.TH.Internal.Tree
import Language.Haskell.TH.Internal.Types
import Prelude

funD :: Quote m => Name -> [m Clause] -> m Dec
funD a b = FunD a <$> sequenceA b

valD :: Quote m => m Pat -> m Body -> [m Dec] -> m Dec
valD a b c = ValD <$> a <*> b <*> sequenceA c

dataD :: Quote m => m Cxt -> Name -> [TyVarBndr BndrVis] -> Maybe Kind -> [m Con] -> [m DerivClause] -> m Dec
dataD a b c d e f = DataD <$> a <*> pure b <*> pure c <*> pure d <*> sequenceA e <*> sequenceA f

newtypeD :: Quote m => m Cxt -> Name -> [TyVarBndr BndrVis] -> Maybe Kind -> m Con -> [m DerivClause] -> m Dec
newtypeD a b c d e f = NewtypeD <$> a <*> pure b <*> pure c <*> pure d <*> e <*> sequenceA f

#if MIN_VERSION_template_haskell(2,20,0)
typeDataD :: Quote m => Name -> [TyVarBndr BndrVis] -> Maybe Kind -> [m Con] -> m Dec
typeDataD a b c d = TypeDataD a b c <$> sequenceA d

defaultD :: Quote m => [m Type] -> m Dec
defaultD a = DefaultD <$> sequenceA a
#endif

tySynD :: Quote m => Name -> [TyVarBndr BndrVis] -> m Type -> m Dec
tySynD a b c = TySynD a b <$> c

classD :: Quote m => m Cxt -> Name -> [TyVarBndr BndrVis] -> [FunDep] -> [m Dec] -> m Dec
classD a b c d e = ClassD <$> a <*> pure b <*> pure c <*> pure d <*> sequenceA e

instanceD :: Quote m => m Cxt -> m Type -> [m Dec] -> m Dec
instanceD a b c = InstanceD Nothing <$> a <*> b <*> sequenceA c

instanceWithOverlapD :: Quote m => Maybe Overlap -> m Cxt -> m Type -> [m Dec] -> m Dec
instanceWithOverlapD a b c d = InstanceD a <$> b <*> c <*> sequenceA d

sigD :: Quote m => Name -> m Type -> m Dec
sigD a b = SigD a <$> b

kiSigD :: Quote m => Name -> m Kind -> m Dec
kiSigD a b = KiSigD a <$> b

dataFamilyD :: Quote m => Name -> [TyVarBndr BndrVis] -> Maybe Kind -> m Dec
dataFamilyD a b c = pure (DataFamilyD a b c)

tySynInstD :: Quote m => m TySynEqn -> m Dec
tySynInstD a = TySynInstD <$> a

tySynEqn :: Quote m => Maybe [TyVarBndr ()] -> m Type -> m Type -> m TySynEqn
tySynEqn a b c = TySynEqn a <$> b <*> c

roleAnnotD :: Quote m => Name -> [Role] -> m Dec
roleAnnotD a b = pure (RoleAnnotD a b)

standaloneDerivD :: Quote m => m Cxt -> m Type -> m Dec
standaloneDerivD a b = StandaloneDerivD Nothing <$> a <*> b

standaloneDerivWithStrategyD :: Quote m => Maybe DerivStrategy -> m Cxt -> m Type -> m Dec
standaloneDerivWithStrategyD a b c = StandaloneDerivD a <$> b <*> c

defaultSigD :: Quote m => Name -> m Type -> m Dec
defaultSigD a b = DefaultSigD a <$> b

patSynD :: Quote m => Name -> m PatSynArgs -> m PatSynDir -> m Pat -> m Dec
patSynD a b c d = PatSynD a <$> b <*> c <*> d

patSynSigD :: Quote m => Name -> m Type -> m Dec
patSynSigD a b = PatSynSigD a <$> b

implicitParamBindD :: Quote m => String -> m Exp -> m Dec
implicitParamBindD a b = ImplicitParamBindD a <$> b

normalC :: Quote m => Name -> [m BangType] -> m Con
normalC a b = NormalC a <$> sequenceA b

recC :: Quote m => Name -> [m VarBangType] -> m Con
recC a b = RecC a <$> sequenceA b

infixC :: Quote m => m BangType -> Name -> m BangType -> m Con
infixC a b c = InfixC <$> a <*> pure b <*> c

forallC :: Quote m => [TyVarBndr Specificity] -> m Cxt -> m Con -> m Con
forallC a b c = ForallC a <$> b <*> c

gadtC :: Quote m => [Name] -> [m BangType] -> m Type -> m Con
gadtC a b c = GadtC a <$> sequenceA b <*> c

recGadtC :: Quote m => [Name] -> [m VarBangType] -> m Type -> m Con
recGadtC a b c = RecGadtC a <$> sequenceA b <*> c

bang :: Quote m => m SourceUnpackedness -> m SourceStrictness -> m Bang
bang a b = Bang <$> a <*> b

bangType :: Quote m => m Bang -> m Type -> m BangType
bangType a b = (,) <$> a <*> b

noSourceUnpackedness :: Quote m => m SourceUnpackedness
noSourceUnpackedness = pure NoSourceUnpackedness

sourceNoUnpack :: Quote m => m SourceUnpackedness
sourceNoUnpack = pure SourceNoUnpack

sourceUnpack :: Quote m => m SourceUnpackedness
sourceUnpack = pure SourceUnpack

noSourceStrictness :: Quote m => m SourceStrictness
noSourceStrictness = pure NoSourceStrictness

sourceLazy :: Quote m => m SourceStrictness
sourceLazy = pure SourceLazy

sourceStrict :: Quote m => m SourceStrictness
sourceStrict = pure SourceStrict

derivClause :: Quote m => Maybe DerivStrategy -> [m Pred] -> m DerivClause
derivClause a b = DerivClause a <$> sequenceA b

stockStrategy :: Quote m => m DerivStrategy
stockStrategy = pure StockStrategy

anyclassStrategy :: Quote m => m DerivStrategy
anyclassStrategy = pure AnyclassStrategy

newtypeStrategy :: Quote m => m DerivStrategy
newtypeStrategy = pure NewtypeStrategy

viaStrategy :: Quote m => m Type -> m DerivStrategy
viaStrategy a = ViaStrategy <$> a

prefixPatSyn :: Quote m => [Name] -> m PatSynArgs
prefixPatSyn a = pure (PrefixPatSyn a)

infixPatSyn :: Quote m => Name -> Name -> m PatSynArgs
infixPatSyn a b = pure (InfixPatSyn a b)

recordPatSyn :: Quote m => [Name] -> m PatSynArgs
recordPatSyn a = pure (RecordPatSyn a)

unidir :: Quote m => m PatSynDir
unidir = pure Unidir

implBidir :: Quote m => m PatSynDir
implBidir = pure ImplBidir

explBidir :: Quote m => [m Clause] -> m PatSynDir
explBidir a = ExplBidir <$> sequenceA a

ruleVar :: Quote m => Name -> m RuleBndr
ruleVar a = pure (RuleVar a)

typedRuleVar :: Quote m => Name -> m Type -> m RuleBndr
typedRuleVar a b = TypedRuleVar a <$> b

funDep :: [Name] -> [Name] -> FunDep
funDep = FunDep

noSig :: FamilyResultSig
noSig = NoSig

kindSig :: Kind -> FamilyResultSig
kindSig = KindSig

tyVarSig :: TyVarBndr () -> FamilyResultSig
tyVarSig = TyVarSig

injectivityAnn :: Name -> [Name] -> InjectivityAnn
injectivityAnn = InjectivityAnn

nominalR :: Role
nominalR = NominalR

representationalR :: Role
representationalR = RepresentationalR

phantomR :: Role
phantomR = PhantomR

inferR :: Role
inferR = InferR

cCall :: Callconv
cCall = CCall

stdCall :: Callconv
stdCall = StdCall

cApi :: Callconv
cApi = CApi

prim :: Callconv
prim = Prim

javaScript :: Callconv
javaScript = JavaScript

unsafe :: Safety
unsafe = Unsafe

safe :: Safety
safe = Safe

interruptible :: Safety
interruptible = Interruptible

moduleAnnotation :: AnnTarget
moduleAnnotation = ModuleAnnotation

typeAnnotation :: Name -> AnnTarget
typeAnnotation = TypeAnnotation

valueAnnotation :: Name -> AnnTarget
valueAnnotation = ValueAnnotation

dataInstD :: Quote m => m Cxt -> Name -> [m Type] -> Maybe Kind -> [m Con] -> [m DerivClause] -> m Dec
dataInstD context family args kind constructors derived =
  DataInstD <$> context <*> pure Nothing <*> classP family args <*> pure kind <*> sequenceA constructors
    <*> sequenceA derived

newtypeInstD :: Quote m => m Cxt -> Name -> [m Type] -> Maybe Kind -> m Con -> [m DerivClause] -> m Dec
newtypeInstD context family args kind constructor derived =
  NewtypeInstD <$> context <*> pure Nothing <*> classP family args <*> pure kind <*> constructor <*> sequenceA derived

openTypeFamilyD :: Quote m => Name -> [TyVarBndr BndrVis] -> FamilyResultSig -> Maybe InjectivityAnn -> m Dec
openTypeFamilyD name parameters result = pure . OpenTypeFamilyD . TypeFamilyHead name parameters result

closedTypeFamilyD
  :: Quote m => Name -> [TyVarBndr BndrVis] -> FamilyResultSig -> Maybe InjectivityAnn -> [m TySynEqn] -> m Dec
closedTypeFamilyD name parameters result injective equations =
  ClosedTypeFamilyD (TypeFamilyHead name parameters result injective) <$> sequenceA equations

infixLD, infixRD, infixND :: Quote m => Int -> Name -> m Dec
#if MIN_VERSION_template_haskell(2,22,0)
infixLD precedence = pure . InfixD (Fixity precedence InfixL) NoNamespaceSpecifier
infixRD precedence = pure . InfixD (Fixity precedence InfixR) NoNamespaceSpecifier
infixND precedence = pure . InfixD (Fixity precedence InfixN) NoNamespaceSpecifier
#else
infixLD precedence = pure . InfixD (Fixity precedence InfixL)
infixRD precedence = pure . InfixD (Fixity precedence InfixR)
infixND precedence = pure . InfixD (Fixity precedence InfixN)
#endif

forImpD :: Quote m => Callconv -> Safety -> String -> Name -> m Type -> m Dec
forImpD convention safety entity name = fmap (ForeignD . ImportF convention safety entity name)

varBangType, varStrictType :: Quote m => Name -> m BangType -> m VarBangType
varBangType name = fmap (\(strictness, field) -> (name, strictness, field))
varStrictType = varBangType

strictType :: Quote m => m Strict -> m Type -> m StrictType
strictType = bangType

isStrict, notStrict, unpacked :: Quote m => m Strict
isStrict = bang noSourceUnpackedness sourceStrict
notStrict = bang noSourceUnpackedness noSourceStrictness
unpacked = bang sourceUnpack sourceStrict

-- * Pragmas

pragInlD :: Quote m => Name -> Inline -> RuleMatch -> Phases -> m Dec
pragInlD name inline matching = pure . PragmaD . InlineP name inline matching

pragSpecD :: Quote m => Name -> m Type -> Phases -> m Dec
pragSpecD name special phases = (\t -> PragmaD (SpecialiseP name t Nothing phases)) <$> special

pragSpecInlD :: Quote m => Name -> m Type -> Inline -> Phases -> m Dec
pragSpecInlD name special inline phases = (\t -> PragmaD (SpecialiseP name t (Just inline) phases)) <$> special

pragSpecInstD :: Quote m => m Type -> m Dec
pragSpecInstD = fmap (PragmaD . SpecialiseInstP)

pragRuleD :: Quote m => String -> [m RuleBndr] -> m Exp -> m Exp -> Phases -> m Dec
pragRuleD name binders left right phases =
  PragmaD <$> (RuleP name Nothing <$> sequenceA binders <*> left <*> right <*> pure phases)

pragAnnD :: Quote m => AnnTarget -> m Exp -> m Dec
pragAnnD target = fmap (PragmaD . AnnP target)

pragLineD :: Quote m => Int -> String -> m Dec
pragLineD line = pure . PragmaD . LineP line

pragCompleteD :: Quote m => [Name] -> Maybe Name -> m Dec
pragCompleteD constructors = pure . PragmaD . CompleteP constructors

#if MIN_VERSION_template_haskell(2,19,0)
pragOpaqueD :: Quote m => Name -> m Dec
pragOpaqueD = pure . PragmaD . OpaqueP
#endif

#if MIN_VERSION_template_haskell(2,22,0)
pragSCCFunD :: Quote m => Name -> m Dec
pragSCCFunD name = pure (PragmaD (SCCP name Nothing))

pragSCCFunNamedD :: Quote m => Name -> String -> m Dec
pragSCCFunNamedD name = pure . PragmaD . SCCP name . Just
#endif
