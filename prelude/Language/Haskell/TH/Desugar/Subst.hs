-- | Substitution and matching of types.
module Language.Haskell.TH.Desugar.Subst
  (DSubst, substTy, unionSubsts, unionMaybeSubsts, IgnoreKinds (..), matchTy) where

import Control.Monad
import qualified Data.Map as Map
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Syntax
import Prelude

type DSubst = Map.Map Name DType

-- | Renames every binder, so that none captures a variable.
substTy :: Quasi q => DSubst -> DType -> q DType
substTy table whole = case whole of
  DVarT name -> return (Map.findWithDefault whole name table)
  DForallT (DForallVis binders) body -> under DForallVis binders body
  DForallT (DForallInvis binders) body -> under DForallInvis binders body
  _ -> traverseDType (substTy table) whole
 where
  under :: Quasi m => ([DTyVarBndr flag] -> DForallTelescope) -> [DTyVarBndr flag] -> DType -> m DType
  under telescope binders body = do
    (inner, renamed) <- foldM rename (table, []) binders
    DForallT (telescope renamed) <$> substTy inner body

rename :: Quasi q => (DSubst, [DTyVarBndr flag]) -> DTyVarBndr flag -> q (DSubst, [DTyVarBndr flag])
rename (table, earlier) binder = do
  fresh <- qNewName (nameBase (dtvbName binder))
  renamed <- case binder of
    DPlainTV _ flag -> return (DPlainTV fresh flag)
    DKindedTV _ flag kind -> DKindedTV fresh flag <$> substTy table kind
  return (Map.insert (dtvbName binder) (DVarT fresh) table, earlier ++ [renamed])

-- | Nothing if they disagree on a variable.
unionSubsts :: DSubst -> DSubst -> Maybe DSubst
unionSubsts a b = Map.union a b <$ guard (and (Map.intersectionWith (==) a b))

unionMaybeSubsts :: [Maybe DSubst] -> Maybe DSubst
unionMaybeSubsts tables = sequence tables >>= foldM unionSubsts Map.empty

-- | Whether a kind signature in a pattern is passed over, or makes the match fail.
data IgnoreKinds = YesIgnore | NoIgnore

-- | What the variables of the first type must be for it to equal the second.
matchTy :: IgnoreKinds -> DType -> DType -> Maybe DSubst
matchTy kinds wanted found = case (wanted, found) of
  (DVarT name, _) -> Just (Map.singleton name found)
  (DWildCardT, _) -> Just Map.empty
  (DSigT inner _, _) -> kindless inner
  (DAppKindT inner _, _) -> kindless inner
  (_, DSigT inner _) -> matchTy kinds wanted inner
  (_, DAppKindT inner _) -> matchTy kinds wanted inner
  (DAppT f a, DAppT g b) -> unionMaybeSubsts [matchTy kinds f g, matchTy kinds a b]
  _ -> Map.empty <$ guard (wanted == found)
 where
  kindless inner = case kinds of
    YesIgnore -> matchTy kinds inner found
    NoIgnore -> Nothing
