-- | What Clash's splices need to know about a type.
module Clash.Splices.Types
  ( Constructor (..), splitApplication, substitute, freeVariables, binderName
  , unfold, expandSynonyms, declaredConstructors, constructorsOf
  ) where

import Control.Monad (zipWithM)
import Data.List (nub)
import Data.Maybe
import Language.Haskell.TH.Ppr (pprint)
import Language.Haskell.TH.Syntax
import Prelude

data Constructor = Constructor { constructorName :: Name, fieldTypes :: [Type] }

type Substitution = [(Name, Type)]

-- | The head and its arguments, without parentheses and kinds.
splitApplication :: Type -> (Type, [Type])
splitApplication = go []
  where
    go args (AppT fn arg) = go (arg : args) fn
    go args (InfixT left name right) = (ConT name, left : right : args)
    go args (AppKindT fn _) = go args fn
    go args (SigT inner _) = go args inner
    go args (ParensT inner) = go args inner
    go args other = (other, args)

substitute :: Substitution -> Type -> Type
substitute known whole = foldl AppT (replaced fn) (map (substitute known) args)
  where
    (fn, args) = splitApplication whole
    replaced (VarT name) = fromMaybe fn (lookup name known)
    replaced (ForallT binders context body) = ForallT binders (map (substitute known) context) (substitute known body)
    replaced _ = fn

freeVariables :: Type -> [Name]
freeVariables whole = nub ([name | VarT name <- [fn]] ++ concatMap freeVariables args)
  where (fn, args) = splitApplication whole

binderName :: TyVarBndr flag -> Name
binderName (PlainTV name _) = name
binderName (KindedTV name _ _) = name

-- | What the variables of the first type stand for in the second.
match :: Type -> Type -> Maybe Substitution
match general actual = case (splitApplication general, splitApplication actual) of
  ((VarT name, []), _) -> Just [(name, actual)]
  ((WildCardT, []), _) -> Just []
  ((fn, patterns), (other, args)) | fn == other && length patterns == length args -> matchAll patterns args
  _ -> Nothing

matchAll :: [Type] -> [Type] -> Maybe Substitution
matchAll patterns args = concat <$> zipWithM match patterns args

-- | One step of a synonym or family at the head of the type, if there is one.
unfold :: Type -> Q (Maybe Type)
unfold whole = case splitApplication whole of
  (ConT name, args) -> reify name >>= \info -> case info of
    TyConI (TySynD _ binders body) | length binders <= length args ->
      pure (Just (applied (zip (map binderName binders) args) body (drop (length binders) args)))
    FamilyI (ClosedTypeFamilyD _ equations) _ -> firstOf equations <$> traverse expandSynonyms args
    FamilyI _ instances -> firstOf [equation | TySynInstD equation <- instances] <$> traverse expandSynonyms args
    _ -> pure Nothing
  _ -> pure Nothing
  where
    applied known body = foldl AppT (substitute known body)
    firstOf equations args = listToMaybe
      [ applied known right (drop (length patterns) args)
      | TySynEqn _ left right <- equations, let patterns = snd (splitApplication left)
      , Just known <- [matchAll patterns args] ]

expandSynonyms :: Type -> Q Type
expandSynonyms whole = unfold whole >>= maybe inside expandSynonyms
  where inside = let (fn, args) = splitApplication whole in foldl AppT fn <$> traverse expandSynonyms args

-- | The constructors of a data type or data instance as declared, each with the values of its variables here.
declaredConstructors :: Type -> Q [(Constructor, Substitution)]
declaredConstructors whole = case splitApplication whole of
  (TupleT size, args) -> pure [(Constructor (tupleDataName size) args, [])]
  (ConT name, args) -> reify name >>= \info -> case info of
    TyConI declaration -> pure (ofDeclaration args declaration)
    FamilyI _ instances -> (\expanded -> concatMap (ofDeclaration expanded) instances) <$> traverse expandSynonyms args
    _ -> pure []
  _ -> pure []

ofDeclaration :: [Type] -> Dec -> [(Constructor, Substitution)]
ofDeclaration args declaration = case declaration of
  DataD _ _ binders _ constructors _ -> under (map (VarT . binderName) binders) constructors
  NewtypeD _ _ binders _ constructor _ -> under (map (VarT . binderName) binders) [constructor]
  DataInstD _ _ left _ constructors _ -> under (snd (splitApplication left)) constructors
  NewtypeInstD _ _ left _ constructor _ -> under (snd (splitApplication left)) [constructor]
  _ -> []
  where
    under patterns constructors =
      [found | Just known <- [matchAll patterns args], found <- concatMap (plain known) constructors]
    plain known constructor = case constructor of
      NormalC name fields -> [(Constructor name (map snd fields), known)]
      RecC name fields -> [(Constructor name [field | (_, _, field) <- fields], known)]
      InfixC left name right -> [(Constructor name [snd left, snd right], known)]
      ForallC _ _ inner -> plain known inner
      GadtC names fields result -> [(Constructor name (map snd fields), refined result) | name <- names]
      RecGadtC names fields result -> plain known (GadtC names [(bang, field) | (_, bang, field) <- fields] result)
    refined result = concat (catMaybes (zipWith match (snd (splitApplication result)) args))

-- | The constructors with the types that their fields have here. It fails for a type that has none.
constructorsOf :: Type -> Q [Constructor]
constructorsOf whole = do
  found <- expandSynonyms whole >>= declaredConstructors
  if null found then fail ("`" ++ pprint whole ++ "` is no data type with constructors") else pure ()
  pure [Constructor name (map (substitute known) fields) | (Constructor name fields, known) <- found]
