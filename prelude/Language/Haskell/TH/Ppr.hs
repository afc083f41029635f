{-# LANGUAGE CPP #-}

-- | The syntax tree as source text. Lines are never wrapped.
module Language.Haskell.TH.Ppr (Ppr (..), pprint, pprExp, pprLit, pprPat, pprParendType) where

import Data.Char (toLower, toUpper)
import Data.Foldable (toList)
import Data.Ratio
import Language.Haskell.TH.Ppr.Types
import Language.Haskell.TH.PprLib
import Language.Haskell.TH.Syntax
import Prelude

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
  BytesPrimL (Bytes memory offset size) ->
    pprLit place (StringPrimL (take (fromIntegral size) (drop (fromIntegral offset) memory)))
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
  ProjectionE fields -> parens (text (concatMap ('.' :) (toList fields)))
#endif
#if MIN_VERSION_template_haskell(2,22,0)
  TypedBracketE inner -> text "[||" <+> ppr inner <+> text "||]"
  TypedSpliceE inner -> text "$$" <> pprExp argument inner
  TypeE type' -> open (keyword "type" (pprParendType type'))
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
#if MIN_VERSION_template_haskell(2,22,0)
  TypeP type' -> within annotated (keyword "type" (pprParendType type'))
  InvisP type' -> char '@' <> pprParendType type'
#endif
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

-- * Declarations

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
#if MIN_VERSION_template_haskell(2,20,0)
  TypeDataD name parameters kind constructors ->
    dataOf (keyword "type data" (declared name parameters)) kind constructors []
  DefaultD types -> keyword "default" (parens (commas (map ppr types)))
#endif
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
#if MIN_VERSION_template_haskell(2,22,0)
  ppr (SCCP name label) = pragma "scc" (prefixName name <+> foldMap (text . show) label)
#endif
  ppr (LineP line file) = pragma "line" (int line <+> text (show file))
  ppr (CompleteP names owner) = pragma "complete" (commas (map prefixName names) <+> ofKind (ConT <$> owner))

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
