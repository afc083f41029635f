-- | The singleton type of a data type, and its instances.
module Data.Singletons.TH.Data (Mirror (..), Alternative (..), mirrorOf, singletonType, equalityInstance) where

import Control.Monad
import Data.Singletons
import Data.Singletons.Bool
import Data.Singletons.TH.Kinds
import Data.Singletons.TH.Options
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Inspect (plainField)
import Language.Haskell.TH.Syntax
import Prelude

-- | A kind, and the type of values that mirrors it.
data Mirror = Mirror
  {typeName :: Name, kind :: DKind, parameters :: [Name], demoted :: DType, alternatives :: [Alternative]}

-- | A constructor of values, the one of types that it mirrors, and the kinds of their fields.
data Alternative = Alternative {valueName :: Name, promotedName :: Name, fieldKinds :: [DKind]}

mirrorOf :: DsMonad q => Name -> [DTyVarBndrUnit] -> [DCon] -> q Mirror
mirrorOf name binders cons =
  Mirror name whole names (named name [named ''Demote [DVarT parameter] | parameter <- names])
    <$> traverse alternative cons
 where
  names = map dtvbName binders
  whole = named name (map DVarT names)
  alternative (DCon _ context constructor fields result) = do
    let types = case fields of { DNormalC _ plain -> map snd plain; DRecC labelled -> [t | (_, _, t) <- labelled] }
    -- In GADT syntax a constructor has variables of its own.
    case matchTy YesIgnore result whole of
      Just renaming | null context, all (`elem` fvDType result) (foldMap fvDType types) ->
        Alternative constructor constructor <$> traverse (fmap asKind . (substTy renaming >=> expandType)) types
      _ -> fail
        ("singletons: `" ++ nameBase constructor ++ "` is existential, constrained or indexed, which is not supported")

singletonType :: OptionsMonad q => Mirror -> q [DDec]
singletonType mirror = do
  options <- getOptions
  let singletonName = singledDataTypeName options (typeName mirror)
      instanceFor needed index = DInstanceD Nothing Nothing needed index
  (cons, instances) <- flip mapAndUnzipM (alternatives mirror) $ \alternative -> do
    indices <- variables "n" (fieldKinds alternative)
    let name = singledDataConName options (valueName alternative)
        index = DSigT (named (promotedName alternative) (map DVarT indices)) (kind mirror)
        fields = [singOf (DVarT n) <$ plainField WildCardT | n <- indices]
    return
      ( DCon (forAll (kinded indices (fieldKinds alternative)) [kind mirror]) [] name (DNormalC False fields)
          (named singletonName [index])
      , instanceFor [named ''SingI [DVarT n] | n <- indices] (named ''SingI [index])
          [method 'sing [DClause [] (applyDExp (DConE name) (DVarE 'sing <$ indices))]]
      )
  conversions <- if genSingKindInsts options then pure <$> kindInstance options mirror else return []
  return $
    DDataD Data [] singletonName [] (Just (kindOfTypesOver (kind mirror))) cons []
      : DTySynInstD (equation (DAppKindT (DConT ''Sing) (kind mirror)) (DConT singletonName))
      : conversions ++ instances

method :: Name -> [DClause] -> DDec
method name = DLetDec . DFunD name

-- | An instance for the kind, which asks the same class of its parameters.
instanceForKind :: Name -> Mirror -> [DDec] -> DDec
instanceForKind className mirror =
  DInstanceD Nothing Nothing [named className [DVarT name] | name <- parameters mirror] (named className [kind mirror])

kindInstance :: DsMonad q => Options -> Mirror -> q DDec
kindInstance options mirror = do
  (downs, ups) <- flip mapAndUnzipM (alternatives mirror) $ \(Alternative value _ kinds) -> do
    fields <- variables "field" kinds
    singled <- variables "singleton" kinds
    let singleton = singledDataConName options value
        unpacked (field, name, fieldKind) body =
          DCaseE (DSigE (DAppE (DVarE 'toSing) (DVarE field)) (named ''SomeSing [fieldKind]))
            [DMatch (DConP 'SomeSing [DVarP name]) body]
        packed = DAppE (DConE 'SomeSing) (applyDExp (DConE singleton) (map DVarE singled))
    return
      ( DClause [DConP singleton (map DVarP singled)]
          (applyDExp (DConE value) (map (DAppE (DVarE 'fromSing) . DVarE) singled))
      , DClause [DConP value (map DVarP fields)] (foldr unpacked packed (zip3 fields singled kinds))
      )
  return . instanceForKind ''SingKind mirror $
    DTySynInstD (equation (named ''Demote [kind mirror]) (demoted mirror))
      : [method name clauses | (name, clauses@(_ : _)) <- [('fromSing, downs), ('toSing, ups)]]

-- | Every pair of constructors has a clause, as a wildcard would tell the type checker nothing.
equalityInstance :: OptionsMonad q => Mirror -> q DDec
equalityInstance mirror = do
  options <- getOptions
  clauses <- sequence [compared options left right | left <- alternatives mirror, right <- alternatives mirror]
  return (instanceForKind ''SEq mirror [method '(%==) clauses | not (null clauses)])

compared :: DsMonad q => Options -> Alternative -> Alternative -> q DClause
compared options left right = do
  lefts <- variables "a" (fieldKinds left)
  rights <- variables "b" (fieldKinds right)
  let matching alternative = DConP (singledDataConName options (valueName alternative)) . map DVarP
      both earlier (a, b) = applyDExp (DVarE '(%&&)) [earlier, applyDExp (DVarE '(%==)) [DVarE a, DVarE b]]
  return . DClause [matching left lefts, matching right rights] $
    if valueName left == valueName right then foldl both (DConE 'STrue) (zip lefts rights) else DConE 'SFalse
