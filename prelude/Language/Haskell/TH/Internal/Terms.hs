{-# LANGUAGE CPP #-}

-- | The builders of expressions and patterns.
module Language.Haskell.TH.Internal.Terms where

import Data.List.NonEmpty (NonEmpty)
import Data.Word (Word8)
import Language.Haskell.TH.Internal.Monad
import Language.Haskell.TH.Internal.Name
import Language.Haskell.TH.Internal.Tree
import Prelude

-- * Literals

charL :: Char -> Lit
charL = CharL

stringL :: String -> Lit
stringL = StringL

integerL :: Integer -> Lit
integerL = IntegerL

rationalL :: Rational -> Lit
rationalL = RationalL

intPrimL :: Integer -> Lit
intPrimL = IntPrimL

wordPrimL :: Integer -> Lit
wordPrimL = WordPrimL

floatPrimL :: Rational -> Lit
floatPrimL = FloatPrimL

doublePrimL :: Rational -> Lit
doublePrimL = DoublePrimL

stringPrimL :: [Word8] -> Lit
stringPrimL = StringPrimL

bytesPrimL :: Bytes -> Lit
bytesPrimL = BytesPrimL

mkBytes :: [Word8] -> Word -> Word -> Bytes
mkBytes = Bytes

charPrimL :: Char -> Lit
charPrimL = CharPrimL

-- * Expressions

varE :: Quote m => Name -> m Exp
varE a = pure (VarE a)

conE :: Quote m => Name -> m Exp
conE a = pure (ConE a)

litE :: Quote m => Lit -> m Exp
litE a = pure (LitE a)

appE :: Quote m => m Exp -> m Exp -> m Exp
appE a b = AppE <$> a <*> b

appTypeE :: Quote m => m Exp -> m Type -> m Exp
appTypeE a b = AppTypeE <$> a <*> b

infixE :: Quote m => Maybe (m Exp) -> m Exp -> Maybe (m Exp) -> m Exp
infixE a b c = InfixE <$> sequenceA a <*> b <*> sequenceA c

uInfixE :: Quote m => m Exp -> m Exp -> m Exp -> m Exp
uInfixE a b c = UInfixE <$> a <*> b <*> c

parensE :: Quote m => m Exp -> m Exp
parensE a = ParensE <$> a

lamE :: Quote m => [m Pat] -> m Exp -> m Exp
lamE a b = LamE <$> sequenceA a <*> b

lamCaseE :: Quote m => [m Match] -> m Exp
lamCaseE a = LamCaseE <$> sequenceA a

unboxedSumE :: Quote m => m Exp -> SumAlt -> SumArity -> m Exp
unboxedSumE a b c = UnboxedSumE <$> a <*> pure b <*> pure c

condE :: Quote m => m Exp -> m Exp -> m Exp -> m Exp
condE a b c = CondE <$> a <*> b <*> c

multiIfE :: Quote m => [m (Guard, Exp)] -> m Exp
multiIfE a = MultiIfE <$> sequenceA a

letE :: Quote m => [m Dec] -> m Exp -> m Exp
letE a b = LetE <$> sequenceA a <*> b

caseE :: Quote m => m Exp -> [m Match] -> m Exp
caseE a b = CaseE <$> a <*> sequenceA b

doE :: Quote m => [m Stmt] -> m Exp
doE a = DoE Nothing <$> sequenceA a

mdoE :: Quote m => [m Stmt] -> m Exp
mdoE a = MDoE Nothing <$> sequenceA a

compE :: Quote m => [m Stmt] -> m Exp
compE a = CompE <$> sequenceA a

arithSeqE :: Quote m => m Range -> m Exp
arithSeqE a = ArithSeqE <$> a

listE :: Quote m => [m Exp] -> m Exp
listE a = ListE <$> sequenceA a

sigE :: Quote m => m Exp -> m Type -> m Exp
sigE a b = SigE <$> a <*> b

recConE :: Quote m => Name -> [m FieldExp] -> m Exp
recConE a b = RecConE a <$> sequenceA b

recUpdE :: Quote m => m Exp -> [m FieldExp] -> m Exp
recUpdE a b = RecUpdE <$> a <*> sequenceA b

staticE :: Quote m => m Exp -> m Exp
staticE a = StaticE <$> a

unboundVarE :: Quote m => Name -> m Exp
unboundVarE a = pure (UnboundVarE a)

labelE :: Quote m => String -> m Exp
labelE a = pure (LabelE a)

implicitParamVarE :: Quote m => String -> m Exp
implicitParamVarE a = pure (ImplicitParamVarE a)

fieldExp :: Quote m => Name -> m Exp -> m FieldExp
fieldExp a b = (,) a <$> b

fromR :: Quote m => m Exp -> m Range
fromR a = FromR <$> a

fromThenR :: Quote m => m Exp -> m Exp -> m Range
fromThenR a b = FromThenR <$> a <*> b

fromToR :: Quote m => m Exp -> m Exp -> m Range
fromToR a b = FromToR <$> a <*> b

fromThenToR :: Quote m => m Exp -> m Exp -> m Exp -> m Range
fromThenToR a b c = FromThenToR <$> a <*> b <*> c

bindS :: Quote m => m Pat -> m Exp -> m Stmt
bindS a b = BindS <$> a <*> b

letS :: Quote m => [m Dec] -> m Stmt
letS a = LetS <$> sequenceA a

noBindS :: Quote m => m Exp -> m Stmt
noBindS a = NoBindS <$> a

recS :: Quote m => [m Stmt] -> m Stmt
recS a = RecS <$> sequenceA a

normalB :: Quote m => m Exp -> m Body
normalB a = NormalB <$> a

guardedB :: Quote m => [m (Guard, Exp)] -> m Body
guardedB a = GuardedB <$> sequenceA a

normalG :: Quote m => m Exp -> m Guard
normalG a = NormalG <$> a

patG :: Quote m => [m Stmt] -> m Guard
patG a = PatG <$> sequenceA a

match :: Quote m => m Pat -> m Body -> [m Dec] -> m Match
match a b c = Match <$> a <*> b <*> sequenceA c

clause :: Quote m => [m Pat] -> m Body -> [m Dec] -> m Clause
clause a b c = Clause <$> sequenceA a <*> b <*> sequenceA c

#if MIN_VERSION_template_haskell(2,19,0)
lamCasesE :: Quote m => [m Clause] -> m Exp
lamCasesE a = LamCasesE <$> sequenceA a

getFieldE :: Quote m => m Exp -> String -> m Exp
getFieldE a b = GetFieldE <$> a <*> pure b

projectionE :: Quote m => NonEmpty String -> m Exp
projectionE a = pure (ProjectionE a)
#endif

#if MIN_VERSION_template_haskell(2,22,0)
typedBracketE, typedSpliceE :: Quote m => m Exp -> m Exp
typedBracketE = fmap TypedBracketE
typedSpliceE = fmap TypedSpliceE

typeE :: Quote m => m Type -> m Exp
typeE = fmap TypeE

typeP, invisP :: Quote m => m Type -> m Pat
typeP = fmap TypeP
invisP = fmap InvisP
#endif

dyn, stringE :: Quote m => String -> m Exp
dyn = varE . mkName
stringE = litE . StringL

appsE, tupE, unboxedTupE :: Quote m => [m Exp] -> m Exp
appsE = foldl1 appE
tupE [only] = only
tupE elements = TupE . map Just <$> sequenceA elements
unboxedTupE elements = UnboxedTupE . map Just <$> sequenceA elements

infixApp :: Quote m => m Exp -> m Exp -> m Exp -> m Exp
infixApp left operator right = infixE (Just left) operator (Just right)

sectionL, sectionR :: Quote m => m Exp -> m Exp -> m Exp
sectionL left operator = infixE (Just left) operator Nothing
sectionR operator right = infixE Nothing operator (Just right)

lam1E :: Quote m => m Pat -> m Exp -> m Exp
lam1E parameter = lamE [parameter]

fromE :: Quote m => m Exp -> m Exp
fromE = arithSeqE . fromR

fromThenE, fromToE :: Quote m => m Exp -> m Exp -> m Exp
fromThenE first = arithSeqE . fromThenR first
fromToE first = arithSeqE . fromToR first

fromThenToE :: Quote m => m Exp -> m Exp -> m Exp -> m Exp
fromThenToE first second = arithSeqE . fromThenToR first second

parS :: Quote m => [[m Stmt]] -> m Stmt
parS branches = ParS <$> traverse sequenceA branches

normalGE :: Quote m => m Exp -> m Exp -> m (Guard, Exp)
normalGE condition result = (,) <$> normalG condition <*> result

patGE :: Quote m => [m Stmt] -> m Exp -> m (Guard, Exp)
patGE guards result = (,) <$> patG guards <*> result

-- * Patterns

litP :: Quote m => Lit -> m Pat
litP a = pure (LitP a)

varP :: Quote m => Name -> m Pat
varP a = pure (VarP a)

unboxedTupP :: Quote m => [m Pat] -> m Pat
unboxedTupP a = UnboxedTupP <$> sequenceA a

unboxedSumP :: Quote m => m Pat -> SumAlt -> SumArity -> m Pat
unboxedSumP a b c = UnboxedSumP <$> a <*> pure b <*> pure c

conP :: Quote m => Name -> [m Pat] -> m Pat
#if MIN_VERSION_template_haskell(2,18,0)
conP a b = ConP a [] <$> sequenceA b
#else
conP a b = ConP a <$> sequenceA b
#endif

infixP :: Quote m => m Pat -> Name -> m Pat -> m Pat
infixP a b c = InfixP <$> a <*> pure b <*> c

uInfixP :: Quote m => m Pat -> Name -> m Pat -> m Pat
uInfixP a b c = UInfixP <$> a <*> pure b <*> c

parensP :: Quote m => m Pat -> m Pat
parensP a = ParensP <$> a

tildeP :: Quote m => m Pat -> m Pat
tildeP a = TildeP <$> a

bangP :: Quote m => m Pat -> m Pat
bangP a = BangP <$> a

asP :: Quote m => Name -> m Pat -> m Pat
asP a b = AsP a <$> b

wildP :: Quote m => m Pat
wildP = pure WildP

recP :: Quote m => Name -> [m FieldPat] -> m Pat
recP a b = RecP a <$> sequenceA b

listP :: Quote m => [m Pat] -> m Pat
listP a = ListP <$> sequenceA a

sigP :: Quote m => m Pat -> m Type -> m Pat
sigP a b = SigP <$> a <*> b

viewP :: Quote m => m Exp -> m Pat -> m Pat
viewP a b = ViewP <$> a <*> b

fieldPat :: Quote m => Name -> m Pat -> m FieldPat
fieldPat a b = (,) a <$> b

tupP :: Quote m => [m Pat] -> m Pat
tupP [only] = only
tupP elements = TupP <$> sequenceA elements
