-- | Expands synonyms, and the applications of families for which an equation is sure to be the right one.
module Language.Haskell.TH.Desugar.Expand (expand, expandType) where

import Data.Generics (Data, extM, gmapM)
import qualified Data.Map as Map
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Declarations
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Desugar.Reify
import Language.Haskell.TH.Desugar.Subst
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Syntax
import Prelude

-- | Every type within a piece of syntax.
expand :: (DsMonad q, Data a) => a -> q a
expand = gmapM expand `extM` expandType

expandType :: DsMonad q => DType -> q DType
expandType whole = case (whole, unfoldDType whole) of
  (DForallT {}, _) -> traverseDType expandType whole
  (DSigT {}, _) -> traverseDType expandType whole
  (_, (DConT name, given)) -> do
    expanded <- traverse expandArgument given
    let arguments = filterDTANormals expanded
    rules <- rulesFor name arguments
    case [(table, right, drop (length left) arguments) | (left, right) <- rules,
      Just table <- [matchAll left arguments]] of
      (table, right, extra) : _ -> substTy table right >>= \result -> expandType (foldl DAppT result extra)
      [] -> return (applyDType (DConT name) expanded)
  _ -> traverseDType expandType whole
 where
  expandArgument (DTANormal argument) = DTANormal <$> expandType argument
  expandArgument (DTyArg kind) = DTyArg <$> expandType kind

matchAll :: [DType] -> [DType] -> Maybe DSubst
matchAll patterns arguments
  | length patterns > length arguments = Nothing
  | otherwise = unionMaybeSubsts (zipWith (matchTy YesIgnore) patterns arguments)

-- | The patterns and results that may rewrite an application. A later equation of a closed family counts only where
-- the arguments are known in full, as otherwise an earlier one might yet match.
rulesFor :: DsMonad q => Name -> [DType] -> q [([DType], DType)]
rulesFor name arguments = reifyWithLocals_maybe name >>= \found -> case found of
  Just info | rewrites info -> dsInfo info >>= \desugared -> case desugared of
    DTyConI (DTySynD _ parameters body) _ -> return [(map (DVarT . dtvbName) parameters, body)]
    DTyConI (DClosedTypeFamilyD _ equations) _ -> do
      settled <- and <$> traverse isSettled arguments
      return (map rule (if settled then equations else take 1 equations))
    DTyConI _ instances -> return [rule equation | DTySynInstD equation <- concat instances]
    _ -> return []
  _ -> return []
 where
  rule (DTySynEqn _ left right) = (filterDTANormals (snd (unfoldDType left)), right)

rewrites :: Info -> Bool
rewrites (TyConI TySynD {}) = True
rewrites (FamilyI DataFamilyD {} _) = False
rewrites FamilyI {} = True
rewrites _ = False

-- | Whether a type has neither variables nor families.
isSettled :: DsMonad q => DType -> q Bool
isSettled t
  | not (null (fvDType t)) = return False
  | otherwise = not . any (any rewrites) <$> traverse reifyWithLocals_maybe (allNamesIn t)
