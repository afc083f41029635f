{-# LANGUAGE CPP #-}

-- | The syntax tree as source text. Lines are never wrapped.
module Language.Haskell.TH.Ppr (Ppr (..), pprint, pprExp, pprLit, pprPat, pprParendType) where

import Data.Char (toLower, toUpper)
import Data.Ratio
import Language.Haskell.TH.PprLib
import Language.Haskell.TH.Syntax
import Prelude

class Ppr a where
  ppr :: a -> Doc
  ppr_list :: [a] -> Doc
  ppr_list = vcat . map ppr

pprint :: Ppr a => a -> String
pprint = show . ppr

instance Ppr a => Ppr [a] where ppr = ppr_list
instance Ppr Name where ppr = text . showName
instance Ppr Lit where ppr = pprLit loosest
instance Ppr Exp where ppr = pprExp loosest
instance Ppr Pat where ppr = pprPat loosest

-- | How tightly the place of a phrase binds.
loosest, annotated, unresolved, operand, argument :: Int
loosest = 0
annotated = 1
unresolved = 2
operand = 3
argument = 4

parensIf :: Bool -> Doc -> Doc
parensIf needed = if needed then parens else id

commas :: [Doc] -> Doc
commas = hsep . punctuate comma

prefixName, infixName :: Name -> Doc
prefixName = text . showName' Applied
infixName = text . showName' Infix

keyword :: String -> Doc -> Doc
keyword word = (text word <+>)

hashes :: Doc -> Doc
hashes inner = text "(#" <+> inner <+> text "#)"

sumOf :: Doc -> SumAlt -> SumArity -> Doc
sumOf inner position count = hashes (hsep (bars (position - 1) ++ inner : bars (count - position)))
 where
  bars n = replicate n (char '|')

inBraces :: Ppr a => [a] -> Doc
inBraces [only] = ppr only
inBraces items = braces (hsep (punctuate semi (map ppr items)))

fieldsOf :: Ppr a => [(Name, a)] -> Doc
fieldsOf fields = braces (commas [prefixName name <+> equals <+> ppr value | (name, value) <- fields])

-- * Expressions and patterns

pprLit :: Int -> Lit -> Doc
pprLit place literal = case literal of
  CharL c -> text (show c)
  StringL s -> text (show s)
  IntegerL n -> parensIf (place > loosest && n < 0) (integer n)
  RationalL r -> parensIf (place > loosest) (integer (numerator r) <+> char '/' <+> integer (denominator r))
  IntPrimL n -> pprLit place (IntegerL n) <> char '#'
  WordPrimL n -> integer n <> text "##"
  FloatPrimL r -> text (show (fromRational r :: Float)) <> char '#'
  DoublePrimL r -> text (show (fromRational r :: Double)) <> text "##"
  StringPrimL bytes -> text (show (map (toEnum . fromEnum) bytes :: String)) <> char '#'
  CharPrimL c -> text (show c) <> char '#'

operatorOf :: Exp -> Doc
operatorOf (VarE name) = infixName name
operatorOf (ConE name) = infixName name
operatorOf (UnboundVarE name) = infixName name
operatorOf other = char '`' <> ppr other <> char '`'

pprExp :: Int -> Exp -> Doc
pprExp place expression = case expression of
  VarE name -> prefixName name
  ConE name -> prefixName name
  UnboundVarE name -> prefixName name
  LitE literal -> pprLit place literal
  AppE fn arg -> within argument (pprExp operand fn <+> pprExp argument arg)
  AppTypeE fn arg -> within argument (pprExp operand fn <+> char '@' <> pprParendType arg)
  InfixE (Just a) op (Just b) -> within operand (pprExp operand a <+> operatorOf op <+> pprExp operand b)
  InfixE a op b -> parens (foldMap (pprExp annotated) a <+> operatorOf op <+> foldMap (pprExp annotated) b)
  UInfixE a op b -> within operand (pprExp unresolved a <+> operatorOf op <+> pprExp unresolved b)
  ParensE inner -> parens (ppr inner)
  LamE [] body -> pprExp place body
  LamE parameters body -> open (char '\\' <> hsep (map (pprPat argument) parameters) <+> arrow <+> ppr body)
  LamCaseE matches -> open (text "\\case" $$ nest 4 (ppr matches))
  TupE elements -> parens (commas (map (foldMap ppr) elements))
  UnboxedTupE elements -> hashes (commas (map (foldMap ppr) elements))
  UnboxedSumE inner position count -> sumOf (ppr inner) position count
  CondE condition yes no -> open (keyword "if" (ppr condition) <+> keyword "then" (ppr yes) <+> keyword "else" (ppr no))
  MultiIfE bodies -> open (keyword "if" (bodyOf arrow (GuardedB bodies)))
  LetE declarations body -> open (keyword "let" (inBraces declarations) $$ keyword " in" (ppr body))
  CaseE subject matches -> open (keyword "case" (ppr subject) <+> text "of" $$ nest 4 (ppr matches))
  DoE _ statements -> open (keyword "do" (inBraces statements))
  MDoE _ statements -> open (keyword "mdo" (inBraces statements))
  CompE [] -> text "[]"
  CompE statements -> brackets (ppr (last statements) <+> char '|' <+> commas (map ppr (init statements)))
  ArithSeqE range -> ppr range
  ListE elements -> brackets (commas (map ppr elements))
  SigE inner type' -> open (pprExp annotated inner <+> dcolon <+> ppr type')
  RecConE name fields -> prefixName name <> fieldsOf fields
  RecUpdE record fields -> pprExp argument record <> fieldsOf fields
  StaticE inner -> within argument (keyword "static" (pprExp argument inner))
  LabelE label -> text ('#' : label)
  ImplicitParamVarE name -> text ('?' : name)
#if MIN_VERSION_template_haskell(2,19,0)
  LamCasesE clauses -> open (text "\\cases" $$ nest 4 (vcat (map (clauseOf arrow) clauses)))
  GetFieldE record field -> pprExp argument record <> text ('.' : field)
#endif
 where
  within level = parensIf (place >= level)
  open = within annotated

pprPat :: Int -> Pat -> Doc
pprPat place pat = case pat of
  LitP literal -> pprLit place literal
  VarP name -> prefixName name
  TupP elements -> parens (commas (map ppr elements))
  UnboxedTupP elements -> hashes (commas (map ppr elements))
  UnboxedSumP inner position count -> sumOf (ppr inner) position count
#if MIN_VERSION_template_haskell(2,18,0)
  ConP name types args ->
    within argument (prefixName name <+> hsep (map ((char '@' <>) . pprParendType) types ++ map (pprPat argument) args))
#else
  ConP name args -> within argument (prefixName name <+> hsep (map (pprPat argument) args))
#endif
  InfixP a name b -> within operand (pprPat operand a <+> infixName name <+> pprPat operand b)
  UInfixP a name b -> within operand (pprPat unresolved a <+> infixName name <+> pprPat unresolved b)
  ParensP inner -> parens (ppr inner)
  TildeP inner -> within annotated (char '~' <> pprPat argument inner)
  BangP inner -> within annotated (char '!' <> pprPat argument inner)
  AsP name inner -> within annotated (ppr name <> char '@' <> pprPat argument inner)
  WildP -> char '_'
  RecP name fields -> within annotated (prefixName name <+> fieldsOf fields)
  ListP elements -> brackets (commas (map ppr elements))
  SigP inner type' -> within annotated (ppr inner <+> dcolon <+> ppr type')
  ViewP view inner -> within annotated (ppr view <+> arrow <+> ppr inner)
 where
  within level = parensIf (place >= level)

instance Ppr Range where
  ppr (FromR a) = brackets (ppr a <+> text "..")
  ppr (FromThenR a b) = brackets (commas [ppr a, ppr b] <+> text "..")
  ppr (FromToR a z) = brackets (ppr a <+> text ".." <+> ppr z)
  ppr (FromThenToR a b z) = brackets (commas [ppr a, ppr b] <+> text ".." <+> ppr z)

instance Ppr Stmt where
  ppr (BindS pat source) = ppr pat <+> text "<-" <+> ppr source
  ppr (LetS declarations) = keyword "let" (braces (hsep (punctuate semi (map ppr declarations))))
  ppr (NoBindS expression) = ppr expression
  ppr (ParS branches) = hsep (punctuate (text " |") (map (commas . map ppr) branches))
  ppr (RecS statements) = keyword "rec" (inBraces statements)

bodyOf :: Doc -> Body -> Doc
bodyOf separator (NormalB result) = separator <+> ppr result
bodyOf separator (GuardedB bodies) = vcat [char '|' <+> guardOf g <+> separator <+> ppr result | (g, result) <- bodies]
 where
  guardOf (NormalG condition) = ppr condition
  guardOf (PatG statements) = commas (map ppr statements)

withWhere :: Doc -> [Dec] -> Doc
withWhere heading [] = heading
withWhere heading declarations = heading $$ nest 4 (text "where" $$ nest 2 (vcat (map member declarations)))

instance Ppr Match where
  ppr (Match pat body declarations) = (ppr pat <+> bodyOf arrow body) `withWhere` declarations

instance Ppr Clause where ppr = clauseOf equals

clauseOf :: Doc -> Clause -> Doc
clauseOf separator (Clause patterns body declarations) =
  (hsep (map (pprPat argument) patterns) <+> bodyOf separator body) `withWhere` declarations

-- * Types

spine :: Type -> [Doc -> Doc] -> [Type] -> Doc
spine (AppT fn arg) marks args = spine fn (id : marks) (arg : args)
spine (AppKindT fn arg) marks args = spine fn ((char '@' <>) : marks) (arg : args)
spine ArrowT _ [parameter, result] = parensIf (isFunction parameter) (ppr parameter) <+> arrow <+> ppr result
 where
  isFunction (AppT (AppT ArrowT _) _) = True
  isFunction ForallT {} = True
  isFunction _ = False
spine EqualityT _ [left, right] = pprParendType left <+> char '~' <+> ppr right
spine ListT _ [element] = brackets (ppr element)
spine (TupleT size) _ args | length args == size = parens (commas (map ppr args))
spine (PromotedTupleT size) _ args | length args == size = char '\'' <> parens (commas (map ppr args))
spine fn marks args = pprParendType fn <+> hsep (zipWith (. pprParendType) marks args)

instance Ppr Type where
  ppr (ForallT binders context body) = quantifier binders context <+> ppr body
  ppr (ForallVisT binders body) = keyword "forall" (hsep (map ppr binders)) <+> arrow <+> ppr body
  ppr (ImplicitParamT name inner) = text ('?' : name) <+> dcolon <+> ppr inner
  ppr other = spine other [] []

pprParendType :: Type -> Doc
pprParendType type' = case type' of
  VarT name -> prefixName name
  ConT name -> prefixName name
  PromotedT name -> char '\'' <> prefixName name
  LitT literal -> ppr literal
  TupleT size -> tuple size
  PromotedTupleT size -> char '\'' <> tuple size
  UnboxedTupleT size -> hashes (text (replicate (size - 1) ','))
  UnboxedSumT size -> hashes (text (replicate (size - 1) '|'))
  ArrowT -> parens arrow
  MulArrowT -> text "FUN"
  EqualityT -> text "(~)"
  ListT -> text "[]"
  PromotedNilT -> text "'[]"
  PromotedConsT -> text "'(:)"
  StarT -> char '*'
  ConstraintT -> text "Constraint"
  WildCardT -> char '_'
  SigT inner kind -> parens (ppr inner <+> dcolon <+> ppr kind)
  InfixT a name b -> parens (ppr a <+> infixName name <+> ppr b)
  UInfixT a name b -> parens (ppr a <+> infixName name <+> ppr b)
  ParensT inner -> parens (ppr inner)
  _ -> parensIf (not (hasBrackets type' 0)) (ppr type')
 where
  tuple size = parens (text (replicate (size - 1) ','))
  hasBrackets :: Type -> Int -> Bool
  hasBrackets (AppT fn _) count = hasBrackets fn (count + 1)
  hasBrackets fn count = fn == TupleT count || fn == PromotedTupleT count || (fn == ListT && count == 1)

instance Ppr TyLit where
  ppr (NumTyLit n) = integer n
  ppr (StrTyLit s) = text (show s)

class BinderFlag flag where
  isInferred :: flag -> Bool

instance BinderFlag () where isInferred _ = False
#if MIN_VERSION_template_haskell(2,21,0)
instance BinderFlag BndrVis where isInferred _ = False
#endif
instance BinderFlag Specificity where isInferred = (== InferredSpec)

instance BinderFlag flag => Ppr (TyVarBndr flag) where
  ppr (PlainTV name flag) = (if isInferred flag then braces else id) (ppr name)
  ppr (KindedTV name flag kind) = (if isInferred flag then braces else parens) (ppr name <+> dcolon <+> ppr kind)

contextOf :: Cxt -> Doc
contextOf [] = empty
contextOf [only@ImplicitParamT {}] = parens (ppr only) <+> text "=>"
contextOf [only@ForallT {}] = parens (ppr only) <+> text "=>"
contextOf [only] = ppr only <+> text "=>"
contextOf context = parens (commas (map ppr context)) <+> text "=>"

quantifier :: BinderFlag flag => [TyVarBndr flag] -> Cxt -> Doc
quantifier [] context = contextOf context
quantifier binders context = keyword "forall" (hsep (map ppr binders)) <+> char '.' <+> contextOf context

-- * Declarations

declared :: Name -> [TyVarBndr BndrVis] -> Doc
declared name parameters = prefixName name <+> hsep (map ppr parameters)

ofKind :: Maybe Kind -> Doc
ofKind = foldMap ((dcolon <+>) . ppr)

signature :: Name -> Type -> Doc
signature name type' = prefixName name <+> dcolon <+> ppr type'

instanceHead :: Maybe [TyVarBndr ()] -> Type -> Doc
instanceHead binders left = foldMap (`quantifier` []) binders <+> ppr left

dataOf :: Doc -> Maybe Kind -> [Con] -> [DerivClause] -> Doc
dataOf heading kind constructors derived
  | any isGadt constructors = heading <+> ofKind kind <+> text "where" $$ nest 4 (ppr constructors $$ ppr derived)
  | otherwise = heading <+> ofKind kind <+> alternatives <+> hsep (map ppr derived)
 where
  alternatives = hsep (zipWith (<+>) (equals : repeat (char '|')) (map ppr constructors))
  isGadt (ForallC _ _ inner) = isGadt inner
  isGadt GadtC {} = True
  isGadt RecGadtC {} = True
  isGadt _ = False

instance Ppr Dec where ppr = declaration text

-- | In a class or instance, @family@ and @instance@ go without saying.
member :: Dec -> Doc
member = declaration (const empty)

declaration :: (String -> Doc) -> Dec -> Doc
declaration atTop dec = case dec of
  FunD name clauses -> vcat [prefixName name <+> ppr each | each <- clauses]
  ValD pat body locals -> (ppr pat <+> bodyOf equals body) `withWhere` locals
  DataD context name parameters kind constructors derived ->
    dataOf (keyword "data" (contextOf context <+> declared name parameters)) kind constructors derived
  NewtypeD context name parameters kind constructor derived ->
    dataOf (keyword "newtype" (contextOf context <+> declared name parameters)) kind [constructor] derived
  TySynD name parameters body -> keyword "type" (declared name parameters) <+> equals <+> ppr body
  ClassD context name parameters dependencies members ->
    (keyword "class" (contextOf context <+> declared name parameters) <+> ppr dependencies) `withWhere` members
  InstanceD overlap context type' members ->
    keyword "instance" (foldMap (\o -> pragma (show o) empty) overlap <+> contextOf context <+> ppr type')
      `withWhere` members
  SigD name type' -> signature name type'
  KiSigD name kind -> keyword "type" (signature name kind)
  DefaultSigD name type' -> keyword "default" (signature name type')
  PatSynSigD name type' -> keyword "pattern" (signature name type')
  ForeignD (ImportF convention safety entity name type') ->
    keyword "foreign import" (lower convention <+> lower safety <+> text (show entity) <+> signature name type')
  ForeignD (ExportF convention entity name type') ->
    keyword "foreign export" (lower convention <+> text (show entity) <+> signature name type')
#if MIN_VERSION_template_haskell(2,22,0)
  InfixD (Fixity precedence direction) _ name ->
#else
  InfixD (Fixity precedence direction) name ->
#endif
    (if direction == InfixN then text "infix" else lower direction) <+> int precedence <+> infixName name
  PragmaD inner -> ppr inner
  DataFamilyD name parameters kind -> keyword "data" (atTop "family" <+> declared name parameters <+> ofKind kind)
  DataInstD context binders left kind constructors derived ->
    dataOf (keyword "data" (familyInstance context binders left)) kind constructors derived
  NewtypeInstD context binders left kind constructor derived ->
    dataOf (keyword "newtype" (familyInstance context binders left)) kind [constructor] derived
  TySynInstD equation -> keyword "type" (atTop "instance" <+> ppr equation)
  OpenTypeFamilyD family -> keyword "type" (atTop "family" <+> ppr family)
  ClosedTypeFamilyD family equations -> keyword "type family" (ppr family) <+> text "where" $$ nest 4 (ppr equations)
  RoleAnnotD name roles -> keyword "type role" (prefixName name <+> hsep (map ppr roles))
  StandaloneDerivD strategy context type' ->
    keyword "deriving" (foldMap ppr strategy <+> keyword "instance" (contextOf context <+> ppr type'))
  PatSynD name args direction pat -> synonym name args direction pat
  ImplicitParamBindD name value -> text ('?' : name) <+> equals <+> ppr value
 where
  familyInstance context binders left = atTop "instance" <+> contextOf context <+> instanceHead binders left

synonym :: Name -> PatSynArgs -> PatSynDir -> Pat -> Doc
synonym name args direction pat = case direction of
  ImplBidir -> heading <+> equals <+> ppr pat
  Unidir -> heading <+> text "<-" <+> ppr pat
  ExplBidir clauses -> synonym name args Unidir pat `withWhere` [FunD name clauses]
 where
  heading = keyword "pattern" $ case args of
    PrefixPatSyn parameters -> prefixName name <+> hsep (map ppr parameters)
    InfixPatSyn a b -> ppr a <+> infixName name <+> ppr b
    RecordPatSyn fields -> prefixName name <+> braces (commas (map prefixName fields))

lower :: Show a => a -> Doc
lower = text . map toLower . show

pragma :: String -> Doc -> Doc
pragma name body = text "{-#" <+> text (map toUpper name) <+> body <+> text "#-}"

instance Ppr Pragma where
  ppr (InlineP name inline _ _) = pragma (show inline) (prefixName name)
  ppr (SpecialiseP name type' _ _) = pragma "specialise" (signature name type')
  ppr (SpecialiseInstP type') = pragma "specialise" (keyword "instance" (ppr type'))
  ppr (RuleP name _ _ left right _) = pragma "rules" (text (show name) <+> ppr left <+> equals <+> ppr right)
  ppr (AnnP ModuleAnnotation payload) = pragma "ann" (keyword "module" (pprExp argument payload))
  ppr (AnnP (TypeAnnotation name) payload) = pragma "ann" (keyword "type" (prefixName name <+> pprExp argument payload))
  ppr (AnnP (ValueAnnotation name) payload) = pragma "ann" (prefixName name <+> pprExp argument payload)
#if MIN_VERSION_template_haskell(2,19,0)
  ppr (OpaqueP name) = pragma "opaque" (prefixName name)
#endif
  ppr (LineP line file) = pragma "line" (int line <+> text (show file))
  ppr (CompleteP names owner) = pragma "complete" (commas (map prefixName names) <+> ofKind (ConT <$> owner))

instance Ppr Con where
  ppr (NormalC name fields) = prefixName name <+> hsep (map fieldOf fields)
  ppr (RecC name fields) = prefixName name <+> recordOf fields
  ppr (InfixC a name b) = fieldOf a <+> infixName name <+> fieldOf b
  ppr (ForallC binders context inner) = case inner of
    GadtC names fields result -> gadt names (quantifier binders context) (map fieldOf fields) result
    RecGadtC names fields result -> gadt names (quantifier binders context) [recordOf fields] result
    _ -> quantifier binders context <+> ppr inner
  ppr other = ppr (ForallC [] [] other)

gadt :: [Name] -> Doc -> [Doc] -> Type -> Doc
gadt names prefix fields result =
  commas (map prefixName names) <+> dcolon <+> prefix <+> hsep (map (<+> arrow) fields) <+> ppr result

fieldOf :: BangType -> Doc
fieldOf (strictness, type') = ppr strictness <> pprParendType type'

recordOf :: [VarBangType] -> Doc
recordOf fields = braces (commas [prefixName name <+> dcolon <+> typeOf (ppr b) t | (name, b, t) <- fields])
 where
  typeOf mark type' = if isEmpty mark then ppr type' else mark <> pprParendType type'

instance Ppr Bang where
  ppr (Bang _ NoSourceStrictness) = empty
  ppr (Bang _ SourceLazy) = char '~'
  ppr (Bang _ SourceStrict) = char '!'

instance Ppr DerivClause where
  ppr (DerivClause strategy classes) = keyword "deriving" $ case strategy of
    Just via@ViaStrategy {} -> listed <+> ppr via
    _ -> foldMap ppr strategy <+> listed
   where
    listed = parens (commas (map ppr classes))

instance Ppr DerivStrategy where
  ppr StockStrategy = text "stock"
  ppr AnyclassStrategy = text "anyclass"
  ppr NewtypeStrategy = text "newtype"
  ppr (ViaStrategy type') = keyword "via" (pprParendType type')

instance Ppr FunDep where
  ppr (FunDep from to) = hsep (map ppr from) <+> arrow <+> hsep (map ppr to)
  ppr_list [] = empty
  ppr_list dependencies = char '|' <+> commas (map ppr dependencies)

instance Ppr TypeFamilyHead where
  ppr (TypeFamilyHead name parameters result injective) =
    declared name parameters <+> resultOf result <+> ppr [FunDep [r] args | Just (InjectivityAnn r args) <- [injective]]
   where
    resultOf NoSig = empty
    resultOf (KindSig kind) = ofKind (Just kind)
    resultOf (TyVarSig binder) = equals <+> ppr binder

instance Ppr TySynEqn where
  ppr (TySynEqn binders left right) = instanceHead binders left <+> equals <+> ppr right

instance Ppr Role where
  ppr InferR = char '_'
  ppr role = text (map toLower (init (show role)))

instance Ppr Info where
  ppr (ClassI dec instances) = ppr (dec : instances)
  ppr (FamilyI dec instances) = ppr (dec : instances)
  ppr (TyConI dec) = ppr dec
  ppr (PrimTyConI name arity _) = text "Primitive type constructor" <+> ppr name <+> text "arity" <+> int arity
  ppr (ClassOpI name type' owner) = text "Class op from" <+> ppr owner <> char ':' <+> signature name type'
  ppr (DataConI name type' owner) = text "Constructor from" <+> ppr owner <> char ':' <+> signature name type'
  ppr (PatSynI name type') = ppr (PatSynSigD name type')
  ppr (VarI name type' definition) = signature name type' $$ foldMap ppr definition
  ppr (TyVarI name type') = text "Type variable" <+> ppr name <+> equals <+> ppr type'

instance Ppr Loc where
  ppr (Loc _ package home (line, column) (endLine, endColumn)) =
    text (package ++ ":" ++ home ++ ":" ++ show (line, column) ++ "-" ++ show (endLine, endColumn))

-- * For the compiler's messages

showExpression :: Exp -> String
showExpression = pprint

showPattern :: Pat -> String
showPattern = pprint

showType :: Type -> String
showType = pprint

showDeclarations :: [Dec] -> String
showDeclarations = pprint
