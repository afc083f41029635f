{-# LANGUAGE CPP #-}

-- | The source text of types, and of the parts of declarations that hold only types.
module Language.Haskell.TH.Ppr.Types where

import Data.Char (toLower)
import Language.Haskell.TH.Internal.Tree (BndrVis)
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
#if MIN_VERSION_template_haskell(2,19,0)
  PromotedInfixT a name b -> parens (ppr a <+> char '\'' <> infixName name <+> ppr b)
  PromotedUInfixT a name b -> parens (ppr a <+> char '\'' <> infixName name <+> ppr b)
#endif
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
#if MIN_VERSION_template_haskell(2,18,0)
  ppr (CharTyLit c) = text (show c)
#endif

class BinderFlag flag where
  isInferred, isInvisible :: flag -> Bool
  isInferred _ = False
  isInvisible _ = False

instance BinderFlag ()
#if MIN_VERSION_template_haskell(2,21,0)
instance BinderFlag BndrVis where isInvisible = (== BndrInvis)
#endif
instance BinderFlag Specificity where isInferred = (== InferredSpec)

instance BinderFlag flag => Ppr (TyVarBndr flag) where
  ppr binder = case binder of
    PlainTV name flag -> marked flag id (ppr name)
    KindedTV name flag kind -> marked flag parens (ppr name <+> dcolon <+> ppr kind)
   where
    marked flag enclose
      | isInferred flag = braces
      | isInvisible flag = (char '@' <>) . enclose
      | otherwise = enclose

contextOf :: Cxt -> Doc
contextOf [] = empty
contextOf [only@ImplicitParamT {}] = parens (ppr only) <+> text "=>"
contextOf [only@ForallT {}] = parens (ppr only) <+> text "=>"
contextOf [only] = ppr only <+> text "=>"
contextOf context = parens (commas (map ppr context)) <+> text "=>"

quantifier :: BinderFlag flag => [TyVarBndr flag] -> Cxt -> Doc
quantifier [] context = contextOf context
quantifier binders context = keyword "forall" (hsep (map ppr binders)) <+> char '.' <+> contextOf context

-- * Parts of declarations

declared :: Name -> [TyVarBndr BndrVis] -> Doc
declared name parameters = prefixName name <+> hsep (map ppr parameters)

ofKind :: Maybe Kind -> Doc
ofKind = foldMap ((dcolon <+>) . ppr)

signature :: Name -> Type -> Doc
signature name type' = prefixName name <+> dcolon <+> ppr type'

instanceHead :: Maybe [TyVarBndr ()] -> Type -> Doc
instanceHead binders left = foldMap (`quantifier` []) binders <+> ppr left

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
