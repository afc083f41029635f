-- | Promotes declarations, and makes their singletons.
module Data.Singletons.TH.Declarations (Generated (..), generate) where

import Control.Monad
import Control.Monad.Trans.Writer
import qualified Data.Map as Map
import Data.Singletons
import Data.Singletons.TH.Data
import Data.Singletons.TH.Kinds
import Data.Singletons.TH.Options
import Data.Singletons.TH.Terms
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Syntax
import Prelude

-- | The singletons come as an action, since they need more of the source than promotion does.
data Generated q = Generated {promoted :: [DDec], singled :: q [DDec]}

generate :: OptionsMonad q => [DDec] -> q (Generated q)
generate declarations = do
  options <- getOptions
  let bindings = [binding | DLetDec binding <- declarations]
  functions <- forM (definitionsIn bindings) $ \(name, clauses) -> do
    written <- traverse (fmap signatureOf . expandType) (lookup name [(signed, t) | DSigD signed t <- bindings])
    return (name, written, clauses)
  let arityOf written clauses =
        maybe (head [length patterns | DClause patterns _ <- clauses]) (length . argumentKinds) written
      scope = topLevel options [(name, arityOf written clauses) | (name, written, clauses) <- functions]
      fixities rename = [DLetDec (DInfixD fixity (rename name)) | DInfixD fixity name <- bindings,
        name `elem` map fst (definitionsIn bindings)]
  parts <- (++)
    <$> sequence [function scope name (arityOf written clauses) written clauses | (name, written, clauses) <- functions]
    <*> traverse (declaration scope) declarations
  return (Generated (concatMap promoted parts)
    ((++ fixities (singledValueName options)) . concat <$> traverse singled parts))

familyHead :: Name -> [Name] -> Signature -> DTypeFamilyHead
familyHead name arguments signature =
  DTypeFamilyHead name (kinded arguments (argumentKinds signature)) (DKindSig (resultKind signature)) Nothing

-- | @Eq a@ becomes @SEq a@.
singledConstraint :: Options -> DPred -> DPred
singledConstraint options = renameHead (singledClassName options)

renameHead :: (Name -> Name) -> DType -> DType
renameHead rename whole = case unfoldDType whole of
  (DConT name, arguments) -> applyDType (DConT (rename name)) arguments
  _ -> whole

-- | Takes the variables that are bound already.
singledType :: Options -> [Name] -> Name -> [Name] -> Signature -> DType
singledType options bound family arguments signature =
  DForallT (DForallInvis (filter ((`notElem` bound) . dtvbName) binders)) $
    DConstrainedT (map (singledConstraint options) (constraints signature))
      (annotated (singletonSignature (DConT family) arguments))
 where
  binders = forAll (kinded arguments (argumentKinds signature)) [resultKind signature]
  annotated (DAppT (DAppT DArrowT argument) rest) = arrow argument (annotated rest)
  annotated (DAppT singleton result) = DAppT singleton (DSigT result (resultKind signature))
  annotated other = other

function :: OptionsMonad q => Scope -> Name -> Int -> Maybe Signature -> [DClause] -> q (Generated q)
function scope name arity written clauses = do
  options <- getOptions
  ((rules, singledClauses), lifted) <- runWriterT (clausesOf scope arity clauses)
  arguments <- variables "t" [1 .. arity]
  unknown <- map DVarT <$> variables "k" [0 .. arity]
  let family = promotedTopLevelValueName options name
      singledName = singledValueName options name
      header = maybe (DTypeFamilyHead family (map (`DPlainTV` ()) arguments) DNoSig Nothing)
        (familyHead family arguments) written
      nameAfter = defunctionalizedName options name
  defunctionalised <- case written of
    Just signature -> symbols nameAfter family signature
    -- Without a signature the last symbol's kinds are unknown too, so it is a synonym.
    Nothing ->
      (++ [DTySynD (nameAfter arity) (map (`DPlainTV` ()) arguments) (named family (map DVarT arguments))]) . init
      <$> symbols nameAfter family (Signature [] (tail unknown) (head unknown))
  return . Generated (DClosedTypeFamilyD header [equation (named family left) right | (left, right) <- rules]
    : defunctionalised ++ lifted) $
    case written of
      Nothing -> fail ("singletons: `" ++ nameBase name ++ "` needs a type signature")
      Just signature -> return $
        map DLetDec
          [DSigD singledName (singledType options [] family arguments signature), DFunD singledName singledClauses]
          ++ symbolInstance options name signature

-- | The singleton function is the singleton of the first symbol.
symbolInstance :: Options -> Name -> Signature -> [DDec]
symbolInstance options name (Signature context arguments result) =
  [ DInstanceD Nothing Nothing (map (singledConstraint options) context) (named ''SingI [first])
      [DLetDec (DValD (DVarP 'sing) (DAppE (DAppTypeE (DVarE wrap) first) (DVarE (singledValueName options name))))]
  | Just wrap <- [lookup (length arguments) (zip [1 ..] wrappers)]
  ]
 where
  first = DSigT (DConT (defunctionalizedName0 options name)) (foldr symbolKind result arguments)
  wrappers = ['singFun1, 'singFun2, 'singFun3, 'singFun4, 'singFun5, 'singFun6, 'singFun7, 'singFun8]

declaration :: OptionsMonad q => Scope -> DDec -> q (Generated q)
declaration scope whole = getOptions >>= \options -> case whole of
  DDataD _ _ name binders _ cons derived -> do
    mirror <- mirrorOf name binders cons
    defunctionalised <- forM (alternatives mirror) $ \(Alternative value _ kinds) ->
      symbols (defunctionalizedName options value) value (Signature [] kinds (kind mirror))
    let hasEquality = or [DConT ''Eq `elem` classes | DDerivClause _ classes <- derived]
    selectors <- traverse (selector scope mirror cons) (Map.toList (Map.fromList (concatMap labelsOf cons)))
    return . Generated (concat defunctionalised ++ concatMap promoted selectors) . fmap concat . sequence $
      singletonType mirror : [pure <$> equalityInstance mirror | hasEquality] ++ map singled selectors
  DClassD context name binders _ members -> classDeclaration options context name binders members
  DInstanceD _ _ context instanceHead members -> instanceDeclaration scope context instanceHead members
  _ -> return (Generated [] (return []))

labelsOf :: DCon -> [(Name, DType)]
labelsOf (DCon _ _ _ fields _) = [(label, t) | DRecC labelled <- [fields], (label, _, t) <- labelled]

selector :: OptionsMonad q => Scope -> Mirror -> [DCon] -> (Name, DType) -> q (Generated q)
selector scope mirror cons (label, t) = do
  field <- newUniqueName "field"
  result <- asKind <$> expandType t
  function scope label 1 (Just (Signature [] [kind mirror] result))
    [ DClause [DConP name [if other == label then DVarP field else DWildP | other <- labels]] (DVarE field)
    | con@(DCon _ _ name _ _) <- cons, let labels = map fst (labelsOf con), label `elem` labels
    ]

-- | A class of families, and one of singleton functions.
classDeclaration :: OptionsMonad q => Options -> DCxt -> Name -> [DTyVarBndrUnit] -> [DDec] -> q (Generated q)
classDeclaration options context name binders members = do
  unless (null (definitionsIn [binding | DLetDec binding <- members])) $
    fail ("singletons: the default methods of `" ++ nameBase name ++ "` cannot be promoted")
  methods <- forM [(method, t) | DLetDec (DSigD method t) <- members] $ \(method, t) -> do
    signature <- signatureOf <$> expandType t
    arguments <- variables "t" (argumentKinds signature)
    let family = promotedTopLevelValueName options method
    defunctionalised <- symbols (defunctionalizedName options method) family signature
    return
      ( DOpenTypeFamilyD (familyHead family arguments signature), defunctionalised
      , DLetDec (DSigD (singledValueName options method)
          (singledType options (map dtvbName binders) family arguments signature))
      )
  let (families, defunctionalised, signatures) = unzip3 methods
  return . Generated (DClassD [] (promotedClassName options name) binders [] families : concat defunctionalised) $
    return [DClassD (map (singledConstraint options) context) (singledClassName options name) binders [] signatures]

instanceDeclaration :: OptionsMonad q => Scope -> DCxt -> DType -> [DDec] -> q (Generated q)
instanceDeclaration scope context instanceHead members = do
  options <- getOptions
  methods <- forM (definitionsIn [binding | DLetDec binding <- members]) $ \(method, clauses) -> do
    general <- signatureOf <$> (reifyTypeWithLocals method >>= dsType >>= expandType)
    table <- maybe (fail ("singletons: `" ++ nameBase method ++ "` is no method of its instance's class")) return $
      msum [matchTy YesIgnore classHead instanceHead | classHead <- take 1 (constraints general)]
    signature <-
      Signature [] <$> traverse (substTy table) (argumentKinds general) <*> substTy table (resultKind general)
    arguments <- variables "t" (argumentKinds signature)
    helper <- newUniqueName "Method"
    ((rules, singledClauses), lifted) <- runWriterT (clausesOf scope (length arguments) clauses)
    let call = named (promotedTopLevelValueName options method)
          (map dTyVarBndrToDType (kinded arguments (argumentKinds signature)))
    return
      ( DClosedTypeFamilyD (familyHead helper arguments signature)
          [equation (named helper left) right | (left, right) <- rules] : lifted
      , DTySynInstD (equation call (DSigT (named helper (map DVarT arguments)) (resultKind signature)))
      , DLetDec (DFunD (singledValueName options method) singledClauses)
      )
  let (helpers, equations, definitions) = unzip3 methods
      instanceOf needed rename = DInstanceD Nothing Nothing needed (renameHead (rename options) instanceHead)
  return . Generated (concat helpers ++ [instanceOf [] promotedClassName equations]) $
    return [instanceOf (map (singledConstraint options) context) singledClassName definitions]
