{-# LANGUAGE CPP #-}

-- | Declarations and types in the plain forms that the libraries which derive code want.
module Language.Haskell.TH.Inspect where

import Data.Functor.Const
import Data.Functor.Identity
import Data.List
import Data.Maybe
import Language.Haskell.TH.Internal.Tree (BndrVis)
import Language.Haskell.TH.Syntax
import Prelude

type Parameter = TyVarBndr BndrVis

asParameter :: TyVarBndr flag -> Parameter
#if MIN_VERSION_template_haskell(2,21,0)
asParameter = (BndrReq <$)
#else
asParameter = (() <$)
#endif

constructorPattern :: Name -> [Pat] -> Pat
#if MIN_VERSION_template_haskell(2,18,0)
constructorPattern name = ConP name []
#else
constructorPattern = ConP
#endif

fixityDeclaration :: Fixity -> Name -> Dec
declaredFixity :: Dec -> Maybe (Fixity, Name)
#if MIN_VERSION_template_haskell(2,22,0)
fixityDeclaration fixity = InfixD fixity NoNamespaceSpecifier
declaredFixity (InfixD fixity _ name) = Just (fixity, name)
#else
fixityDeclaration = InfixD
declaredFixity (InfixD fixity name) = Just (fixity, name)
#endif
declaredFixity _ = Nothing

-- | A data type or a newtype.
data Declared = Declared
  { declaredContext :: Cxt
  , declaredName :: Name
  , declaredParameters :: [TyVarBndr ()]
  , declaredCons :: [Con]
  , declaredClasses :: Cxt
  }

declared :: Dec -> Maybe Declared
declared (NewtypeD context name parameters kind con derived) =
  declared (DataD context name parameters kind [con] derived)
declared (DataD context name parameters _ cons derived) =
  Just (Declared context name (map (() <$) parameters) cons (concat [classes | DerivClause _ classes <- derived]))
declared _ = Nothing

-- | The text names the function that asks, for its error.
reifyDeclared :: String -> Name -> Q Declared
reifyDeclared asker name = reify name >>= \info -> case info of
  TyConI declaration | Just found <- declared declaration -> return found
  _ -> fail (asker ++ ": `" ++ nameBase name ++ "` is no data type or newtype")

-- | The type applied to its parameters.
declaredType :: Declared -> Type
declaredType found = applyType (ConT (declaredName found)) (map (VarT . binderName) (declaredParameters found))

data Constructor = Constructor
  { constructorName :: Name
  , constructorBinders :: [TyVarBndr Specificity]
  , constructorContext :: Cxt
  , -- | Empty unless it is a record.
    constructorLabels :: [Name]
  , constructorFields :: [BangType]
  , -- | In GADT syntax.
    constructorResult :: Maybe Type
  }

-- | One signature in GADT syntax may declare several.
constructorsOf :: Con -> [Constructor]
constructorsOf con = case con of
  NormalC name fields -> [Constructor name [] [] [] fields Nothing]
  InfixC left name right -> constructorsOf (NormalC name [left, right])
  RecC name fields -> [record name fields Nothing]
  GadtC names fields result -> [Constructor name [] [] [] fields (Just result) | name <- names]
  RecGadtC names fields result -> [record name fields (Just result) | name <- names]
  ForallC binders context inner ->
    [found {constructorBinders = binders, constructorContext = context} | found <- constructorsOf inner]
 where
  record name fields = Constructor name [] [] [label | (label, _, _) <- fields] [(bang, t) | (_, bang, t) <- fields]

declaredConstructors :: Declared -> [Constructor]
declaredConstructors = concatMap constructorsOf . declaredCons

fieldTypes :: Constructor -> [Type]
fieldTypes = map snd . constructorFields

binderName :: TyVarBndr flag -> Name
binderName (PlainTV name _) = name
binderName (KindedTV name _ _) = name

plainField :: Type -> BangType
plainField = (,) (Bang NoSourceUnpackedness NoSourceStrictness)

plainClause :: [Pat] -> Exp -> Clause
plainClause patterns body = Clause patterns (NormalB body) []

applyExp :: Exp -> [Exp] -> Exp
applyExp = foldl AppE

applyType :: Type -> [Type] -> Type
applyType = foldl AppT

arrowType :: Type -> Type -> Type
arrowType argument = AppT (AppT ArrowT argument)

-- | A head and its arguments, without parentheses or kinds.
splitApplication :: Type -> (Type, [Type])
splitApplication whole = case whole of
  AppT function argument -> fmap (++ [argument]) (splitApplication function)
  AppKindT function _ -> splitApplication function
  InfixT left operator right -> (ConT operator, [left, right])
#if MIN_VERSION_template_haskell(2,19,0)
  PromotedInfixT left operator right -> (PromotedT operator, [left, right])
#endif
  ParensT inner -> splitApplication inner
  SigT inner _ -> splitApplication inner
  _ -> (whole, [])

-- | The arguments and the result of a function, under its quantifiers.
splitFunction :: Type -> ([Type], Type)
splitFunction (ForallT _ _ body) = splitFunction body
splitFunction (AppT (AppT ArrowT argument) rest) =
  let (others, result) = splitFunction rest in (argument : others, result)
splitFunction result = ([], result)

-- | Visits the types directly within a type.
traverseType :: Applicative f => (Type -> f Type) -> Type -> f Type
traverseType visit whole = case whole of
  ForallT binders context body -> ForallT binders <$> traverse visit context <*> visit body
  ForallVisT binders body -> ForallVisT binders <$> visit body
  AppT function argument -> AppT <$> visit function <*> visit argument
  AppKindT function kind -> AppKindT <$> visit function <*> visit kind
  SigT inner kind -> SigT <$> visit inner <*> visit kind
  InfixT left operator right -> (`InfixT` operator) <$> visit left <*> visit right
  UInfixT left operator right -> (`UInfixT` operator) <$> visit left <*> visit right
#if MIN_VERSION_template_haskell(2,19,0)
  PromotedInfixT left operator right -> (`PromotedInfixT` operator) <$> visit left <*> visit right
  PromotedUInfixT left operator right -> (`PromotedUInfixT` operator) <$> visit left <*> visit right
#endif
  ParensT inner -> ParensT <$> visit inner
  ImplicitParamT name inner -> ImplicitParamT name <$> visit inner
  _ -> pure whole

foldMapType :: Monoid m => (Type -> m) -> Type -> m
foldMapType f = getConst . traverseType (Const . f)

boundAtTop :: Type -> [Name]
boundAtTop (ForallT binders _ _) = map binderName binders
boundAtTop (ForallVisT binders _) = map binderName binders
boundAtTop _ = []

-- | From left to right.
freeVariables :: Type -> [Name]
freeVariables = nub . occurrences
 where
  occurrences whole = case whole of
    VarT name -> [name]
    ConT _ -> []
    LitT _ -> []
    AppT function argument -> occurrences function ++ occurrences argument
    _ -> filter (`notElem` boundAtTop whole) (foldMapType occurrences whole)

quantified :: Type -> Type
quantified body = ForallT [PlainTV name SpecifiedSpec | name <- freeVariables body] [] body

-- | For types that @reify@ gave, whose binders are unique and so capture nothing.
substitute :: [(Name, Type)] -> Type -> Type
substitute [] whole = whole
substitute table (VarT name) = fromMaybe (VarT name) (lookup name table)
substitute table whole = runIdentity (traverseType (Identity . substitute free) whole)
 where
  free = filter ((`notElem` boundAtTop whole) . fst) table

expandSynonyms :: Type -> Q Type
expandSynonyms whole = case splitApplication whole of
  (ConT name, arguments) -> reify name >>= \info -> case info of
    TyConI (TySynD _ parameters body) | length parameters <= length arguments ->
      let table = zip (map binderName parameters) arguments
       in expandSynonyms (applyType (substitute table body) (drop (length parameters) arguments))
    _ -> applyType (ConT name) <$> traverse expandSynonyms arguments
  _ -> traverseType expandSynonyms whole

freshNames :: Int -> String -> Q [Name]
freshNames count = traverse newName . replicate count
