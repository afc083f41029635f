{-# LANGUAGE CPP, DeriveDataTypeable, DeriveTraversable #-}

-- | The syntax tree. The compiler knows these constructors by their names.
module Language.Haskell.TH.Internal.Tree where

import Data.Data (Data)
import Data.List.NonEmpty (NonEmpty)
import Data.Word (Word8)
import GHC.Generics (Generic)
import Language.Haskell.TH.Internal.Name (ModName, Module, Name)
import Prelude

data Exp
  = VarE Name
  | ConE Name
  | LitE Lit
  | AppE Exp Exp
  | AppTypeE Exp Type
  | InfixE (Maybe Exp) Exp (Maybe Exp)
  | UInfixE Exp Exp Exp
  | ParensE Exp
  | LamE [Pat] Exp
  | LamCaseE [Match]
  | TupE [Maybe Exp]
  | UnboxedTupE [Maybe Exp]
  | UnboxedSumE Exp SumAlt SumArity
  | CondE Exp Exp Exp
  | MultiIfE [(Guard, Exp)]
  | LetE [Dec] Exp
  | CaseE Exp [Match]
  | DoE (Maybe ModName) [Stmt]
  | MDoE (Maybe ModName) [Stmt]
  | CompE [Stmt]
  | ArithSeqE Range
  | ListE [Exp]
  | SigE Exp Type
  | RecConE Name [FieldExp]
  | RecUpdE Exp [FieldExp]
  | StaticE Exp
  | UnboundVarE Name
  | LabelE String
  | ImplicitParamVarE String
#if MIN_VERSION_template_haskell(2,19,0)
  | LamCasesE [Clause]
  | GetFieldE Exp String
  | ProjectionE (NonEmpty String)
#endif
#if MIN_VERSION_template_haskell(2,22,0)
  | TypedBracketE Exp
  | TypedSpliceE Exp
  | TypeE Type
#endif
  deriving (Eq, Ord, Show, Data, Generic)

data Lit
  = CharL Char
  | StringL String
  | IntegerL Integer
  | RationalL Rational
  | IntPrimL Integer
  | WordPrimL Integer
  | FloatPrimL Rational
  | DoublePrimL Rational
  | StringPrimL [Word8]
  | BytesPrimL Bytes
  | CharPrimL Char
  deriving (Eq, Ord, Show, Data, Generic)

-- | There are no pointers, so a list stands for the memory.
data Bytes = Bytes {bytesPtr :: [Word8], bytesOffset :: Word, bytesSize :: Word}
  deriving (Eq, Ord, Show, Data, Generic)

data Match = Match Pat Body [Dec]
  deriving (Eq, Ord, Show, Data, Generic)

data Clause = Clause [Pat] Body [Dec]
  deriving (Eq, Ord, Show, Data, Generic)

data Body = GuardedB [(Guard, Exp)] | NormalB Exp
  deriving (Eq, Ord, Show, Data, Generic)

data Guard = NormalG Exp | PatG [Stmt]
  deriving (Eq, Ord, Show, Data, Generic)

data Stmt = BindS Pat Exp | LetS [Dec] | NoBindS Exp | ParS [[Stmt]] | RecS [Stmt]
  deriving (Eq, Ord, Show, Data, Generic)

data Range = FromR Exp | FromThenR Exp Exp | FromToR Exp Exp | FromThenToR Exp Exp Exp
  deriving (Eq, Ord, Show, Data, Generic)

data Pat
  = LitP Lit
  | VarP Name
  | TupP [Pat]
  | UnboxedTupP [Pat]
  | UnboxedSumP Pat SumAlt SumArity
#if MIN_VERSION_template_haskell(2,18,0)
  | ConP Name [Type] [Pat]
#else
  | ConP Name [Pat]
#endif
  | InfixP Pat Name Pat
  | UInfixP Pat Name Pat
  | ParensP Pat
  | TildeP Pat
  | BangP Pat
  | AsP Name Pat
  | WildP
  | RecP Name [FieldPat]
  | ListP [Pat]
  | SigP Pat Type
  | ViewP Exp Pat
#if MIN_VERSION_template_haskell(2,22,0)
  | TypeP Type
  | InvisP Type
#endif
  deriving (Eq, Ord, Show, Data, Generic)

data Type
  = ForallT [TyVarBndr Specificity] Cxt Type
  | ForallVisT [TyVarBndr ()] Type
  | AppT Type Type
  | AppKindT Type Kind
  | SigT Type Kind
  | VarT Name
  | ConT Name
  | PromotedT Name
  | InfixT Type Name Type
  | UInfixT Type Name Type
#if MIN_VERSION_template_haskell(2,19,0)
  | PromotedInfixT Type Name Type
  | PromotedUInfixT Type Name Type
#endif
  | ParensT Type
  | TupleT Int
  | UnboxedTupleT Int
  | UnboxedSumT SumArity
  | ArrowT
  | MulArrowT
  | EqualityT
  | ListT
  | PromotedTupleT Int
  | PromotedNilT
  | PromotedConsT
  | StarT
  | ConstraintT
  | LitT TyLit
  | WildCardT
  | ImplicitParamT String Type
  deriving (Eq, Ord, Show, Data, Generic)

data TyLit
  = NumTyLit Integer
  | StrTyLit String
#if MIN_VERSION_template_haskell(2,18,0)
  | CharTyLit Char
#endif
  deriving (Eq, Ord, Show, Data, Generic)

data TyVarBndr flag = PlainTV Name flag | KindedTV Name flag Kind
  deriving (Eq, Ord, Show, Data, Generic, Functor, Foldable, Traversable)

data Specificity = SpecifiedSpec | InferredSpec
  deriving (Eq, Ord, Show, Data, Generic)

data Dec
  = FunD Name [Clause]
  | ValD Pat Body [Dec]
  | DataD Cxt Name [TyVarBndr BndrVis] (Maybe Kind) [Con] [DerivClause]
  | NewtypeD Cxt Name [TyVarBndr BndrVis] (Maybe Kind) Con [DerivClause]
#if MIN_VERSION_template_haskell(2,20,0)
  | TypeDataD Name [TyVarBndr BndrVis] (Maybe Kind) [Con]
#endif
  | TySynD Name [TyVarBndr BndrVis] Type
  | ClassD Cxt Name [TyVarBndr BndrVis] [FunDep] [Dec]
  | InstanceD (Maybe Overlap) Cxt Type [Dec]
  | SigD Name Type
  | KiSigD Name Kind
  | ForeignD Foreign
#if MIN_VERSION_template_haskell(2,22,0)
  | InfixD Fixity NamespaceSpecifier Name
#else
  | InfixD Fixity Name
#endif
#if MIN_VERSION_template_haskell(2,19,0)
  | DefaultD [Type]
#endif
  | PragmaD Pragma
  | DataFamilyD Name [TyVarBndr BndrVis] (Maybe Kind)
  | DataInstD Cxt (Maybe [TyVarBndr ()]) Type (Maybe Kind) [Con] [DerivClause]
  | NewtypeInstD Cxt (Maybe [TyVarBndr ()]) Type (Maybe Kind) Con [DerivClause]
  | TySynInstD TySynEqn
  | OpenTypeFamilyD TypeFamilyHead
  | ClosedTypeFamilyD TypeFamilyHead [TySynEqn]
  | RoleAnnotD Name [Role]
  | StandaloneDerivD (Maybe DerivStrategy) Cxt Type
  | DefaultSigD Name Type
  | PatSynD Name PatSynArgs PatSynDir Pat
  | PatSynSigD Name PatSynType
  | ImplicitParamBindD String Exp
  deriving (Eq, Ord, Show, Data, Generic)

data Con
  = NormalC Name [BangType]
  | RecC Name [VarBangType]
  | InfixC BangType Name BangType
  | ForallC [TyVarBndr Specificity] Cxt Con
  | GadtC [Name] [BangType] Type
  | RecGadtC [Name] [VarBangType] Type
  deriving (Eq, Ord, Show, Data, Generic)

data Bang = Bang SourceUnpackedness SourceStrictness
  deriving (Eq, Ord, Show, Data, Generic)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Show, Data, Generic)

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Show, Data, Generic)

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Show, Data, Generic)

data DerivClause = DerivClause (Maybe DerivStrategy) Cxt
  deriving (Eq, Ord, Show, Data, Generic)

data DerivStrategy = StockStrategy | AnyclassStrategy | NewtypeStrategy | ViaStrategy Type
  deriving (Eq, Ord, Show, Data, Generic)

data Overlap = Overlappable | Overlapping | Overlaps | Incoherent
  deriving (Eq, Ord, Show, Data, Generic)

data FunDep = FunDep [Name] [Name]
  deriving (Eq, Ord, Show, Data, Generic)

data TypeFamilyHead = TypeFamilyHead Name [TyVarBndr BndrVis] FamilyResultSig (Maybe InjectivityAnn)
  deriving (Eq, Ord, Show, Data, Generic)

data FamilyResultSig = NoSig | KindSig Kind | TyVarSig (TyVarBndr ())
  deriving (Eq, Ord, Show, Data, Generic)

data InjectivityAnn = InjectivityAnn Name [Name]
  deriving (Eq, Ord, Show, Data, Generic)

data TySynEqn = TySynEqn (Maybe [TyVarBndr ()]) Type Type
  deriving (Eq, Ord, Show, Data, Generic)

data Role = NominalR | RepresentationalR | PhantomR | InferR
  deriving (Eq, Ord, Show, Data, Generic)

data PatSynArgs = PrefixPatSyn [Name] | InfixPatSyn Name Name | RecordPatSyn [Name]
  deriving (Eq, Ord, Show, Data, Generic)

data PatSynDir = Unidir | ImplBidir | ExplBidir [Clause]
  deriving (Eq, Ord, Show, Data, Generic)

data Fixity = Fixity Int FixityDirection
  deriving (Eq, Ord, Show, Data, Generic)

data FixityDirection = InfixL | InfixR | InfixN
  deriving (Eq, Ord, Show, Data, Generic)

data Foreign = ImportF Callconv Safety String Name Type | ExportF Callconv String Name Type
  deriving (Eq, Ord, Show, Data, Generic)

data Callconv = CCall | StdCall | CApi | Prim | JavaScript
  deriving (Eq, Ord, Show, Data, Generic)

data Safety = Unsafe | Safe | Interruptible
  deriving (Eq, Ord, Show, Data, Generic)

data Pragma
  = InlineP Name Inline RuleMatch Phases
  | SpecialiseP Name Type (Maybe Inline) Phases
  | SpecialiseInstP Type
  | RuleP String (Maybe [TyVarBndr ()]) [RuleBndr] Exp Exp Phases
  | AnnP AnnTarget Exp
  | LineP Int String
  | CompleteP [Name] (Maybe Name)
#if MIN_VERSION_template_haskell(2,19,0)
  | OpaqueP Name
#endif
#if MIN_VERSION_template_haskell(2,22,0)
  | SCCP Name (Maybe String)
#endif
  deriving (Eq, Ord, Show, Data, Generic)

data Inline = NoInline | Inline | Inlinable
  deriving (Eq, Ord, Show, Data, Generic)

data RuleMatch = ConLike | FunLike
  deriving (Eq, Ord, Show, Data, Generic)

data Phases = AllPhases | FromPhase Int | BeforePhase Int
  deriving (Eq, Ord, Show, Data, Generic)

data RuleBndr = RuleVar Name | TypedRuleVar Name Type
  deriving (Eq, Ord, Show, Data, Generic)

data AnnTarget = ModuleAnnotation | TypeAnnotation Name | ValueAnnotation Name
  deriving (Eq, Ord, Show, Data, Generic)

data AnnLookup = AnnLookupModule Module | AnnLookupName Name
  deriving (Eq, Ord, Show, Data, Generic)

data Info
  = ClassI Dec [InstanceDec]
  | ClassOpI Name Type ParentName
  | TyConI Dec
  | FamilyI Dec [InstanceDec]
  | PrimTyConI Name Arity Unlifted
  | DataConI Name Type ParentName
  | PatSynI Name PatSynType
  | VarI Name Type (Maybe Dec)
  | TyVarI Name Type
  deriving (Eq, Ord, Show, Data, Generic)

data ModuleInfo = ModuleInfo [Module]
  deriving (Eq, Ord, Show, Data, Generic)

data Loc = Loc {loc_filename :: String, loc_package :: String, loc_module :: String, loc_start, loc_end :: CharPos}
  deriving (Eq, Ord, Show, Data, Generic)

#if MIN_VERSION_template_haskell(2,21,0)
data BndrVis = BndrReq | BndrInvis
  deriving (Eq, Ord, Show, Data, Generic)
#else
type BndrVis = ()
#endif

#if MIN_VERSION_template_haskell(2,22,0)
data NamespaceSpecifier = NoNamespaceSpecifier | TypeNamespaceSpecifier | DataNamespaceSpecifier
  deriving (Eq, Ord, Show, Data, Generic)
#endif

#if MIN_VERSION_template_haskell(2,18,0)
data DocLoc = ModuleDoc | DeclDoc Name | ArgDoc Name Int | InstDoc Type
  deriving (Eq, Ord, Show, Data, Generic)
#endif

type Kind = Type
type Pred = Type
type Cxt = [Pred]
type PatSynType = Type
type InstanceDec = Dec
type FieldExp = (Name, Exp)
type FieldPat = (Name, Pat)
type BangType = (Bang, Type)
type VarBangType = (Name, Bang, Type)
type Strict = Bang
type StrictType = BangType
type VarStrictType = VarBangType
type ParentName = Name
type Arity = Int
type SumAlt = Int
type SumArity = Int
type Unlifted = Bool
type CharPos = (Int, Int)

maxPrecedence :: Int
maxPrecedence = 9

defaultFixity :: Fixity
defaultFixity = Fixity maxPrecedence InfixL
