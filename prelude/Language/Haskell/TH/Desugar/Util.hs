-- | Building, splitting and searching the small tree.
module Language.Haskell.TH.Desugar.Util where

import Data.Foldable
import Data.Functor.Const
import Data.Generics (Data, everything, mkQ)
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.OSet (OSet)
import qualified Language.Haskell.TH.Desugar.OSet as OSet
import Language.Haskell.TH.Syntax
import Prelude

applyDExp :: DExp -> [DExp] -> DExp
applyDExp = foldl DAppE

applyDType :: DType -> [DTypeArg] -> DType
applyDType = foldl apply
 where
  apply function (DTANormal argument) = DAppT function argument
  apply function (DTyArg kind) = DAppKindT function kind

unfoldDType :: DType -> (DType, [DTypeArg])
unfoldDType whole = case whole of
  DAppT function argument -> fmap (++ [DTANormal argument]) (unfoldDType function)
  DAppKindT function kind -> fmap (++ [DTyArg kind]) (unfoldDType function)
  DSigT inner _ -> unfoldDType inner
  DForallT _ body -> unfoldDType body
  _ -> (whole, [])

filterDTANormals :: [DTypeArg] -> [DType]
filterDTANormals arguments = [argument | DTANormal argument <- arguments]

-- | A tuple of one is its element.
mkTupleDExp :: [DExp] -> DExp
mkTupleDExp [single] = single
mkTupleDExp parts = applyDExp (DConE (tupleDataName (length parts))) parts

mkTupleDPat :: [DPat] -> DPat
mkTupleDPat [single] = single
mkTupleDPat parts = DConP (tupleDataName (length parts)) parts

maybeDLetE :: [DLetDec] -> DExp -> DExp
maybeDLetE [] body = body
maybeDLetE bindings body = DLetE bindings body

-- | Without alternatives it is an error with this message.
maybeDCaseE :: String -> DExp -> [DMatch] -> DExp
maybeDCaseE message _ [] = DAppE (DVarE 'error) (DLitE (StringL message))
maybeDCaseE _ subject alternatives = DCaseE subject alternatives

mkDLamEFromDPats :: Quasi q => [DPat] -> DExp -> q DExp
mkDLamEFromDPats patterns body
  | length names == length patterns = return (DLamE names body)
  | otherwise = do
      arguments <- traverse (const (newUniqueName "arg")) patterns
      return (DLamE arguments (DCaseE (mkTupleDExp (map DVarE arguments)) [DMatch (mkTupleDPat patterns) body]))
 where
  names = [name | DVarP name <- patterns]

-- | Its very text is unique, so it can be bound at the top level too.
newUniqueName :: Quasi q => String -> q Name
newUniqueName text = qNewName text >>= qNewName . show

tupleDegree_maybe :: String -> Maybe Int
tupleDegree_maybe "()" = Just 0
tupleDegree_maybe ('(' : text) | (commas@(_ : _), ")") <- span (== ',') text = Just (length commas + 1)
tupleDegree_maybe _ = Nothing

tupleNameDegree_maybe :: Name -> Maybe Int
tupleNameDegree_maybe = tupleDegree_maybe . nameBase

allNamesIn :: Data a => a -> [Name]
allNamesIn = everything (++) (mkQ [] pure)

nameOccursIn :: Data a => Name -> a -> Bool
nameOccursIn name = elem name . allNamesIn

dtvbName :: DTyVarBndr flag -> Name
dtvbName (DPlainTV name _) = name
dtvbName (DKindedTV name _ _) = name

dTyVarBndrToDType :: DTyVarBndr flag -> DType
dTyVarBndrToDType (DPlainTV name _) = DVarT name
dTyVarBndrToDType (DKindedTV name _ kind) = DSigT (DVarT name) kind

telescopeBinders :: DForallTelescope -> [DTyVarBndrUnit]
telescopeBinders (DForallVis binders) = binders
telescopeBinders (DForallInvis binders) = map (() <$) binders

-- | Visits the types directly within a type.
traverseDType :: Applicative f => (DType -> f DType) -> DType -> f DType
traverseDType visit whole = case whole of
  DForallT (DForallVis binders) body -> DForallT . DForallVis <$> traverse (traverseKind visit) binders <*> visit body
  DForallT (DForallInvis binders) body ->
    DForallT . DForallInvis <$> traverse (traverseKind visit) binders <*> visit body
  DConstrainedT context body -> DConstrainedT <$> traverse visit context <*> visit body
  DAppT function argument -> DAppT <$> visit function <*> visit argument
  DAppKindT function kind -> DAppKindT <$> visit function <*> visit kind
  DSigT inner kind -> DSigT <$> visit inner <*> visit kind
  _ -> pure whole

traverseKind :: Applicative f => (DKind -> f DKind) -> DTyVarBndr flag -> f (DTyVarBndr flag)
traverseKind visit (DKindedTV name flag kind) = DKindedTV name flag <$> visit kind
traverseKind _ plain = pure plain

fvDType :: DType -> OSet Name
fvDType (DVarT name) = OSet.singleton name
fvDType whole = getConst (traverseDType (Const . fvDType) whole) OSet.\\ OSet.fromList bound
 where
  bound = [dtvbName binder | DForallT telescope _ <- [whole], binder <- telescopeBinders telescope]

extractBoundNamesDPat :: DPat -> OSet Name
extractBoundNamesDPat whole = case whole of
  DVarP name -> OSet.singleton name
  DConP _ fields -> foldMap extractBoundNamesDPat fields
  DTildeP inner -> extractBoundNamesDPat inner
  DBangP inner -> extractBoundNamesDPat inner
  DSigP inner _ -> extractBoundNamesDPat inner
  _ -> OSet.empty

-- | The free variables of types, each after those of its kind.
toposortTyVarsOf :: [DType] -> [DTyVarBndrUnit]
toposortTyVarsOf types = map binderOf (toList (foldMap withKindVariables (foldMap fvDType types)))
 where
  kinds = concatMap annotations types
  annotations (DSigT (DVarT name) kind) = [(name, kind)]
  annotations whole = getConst (traverseDType (Const . annotations) whole)
  withKindVariables name = foldMap (foldMap withKindVariables . fvDType) (lookup name kinds) <> OSet.singleton name
  binderOf name = maybe (DPlainTV name ()) (DKindedTV name ()) (lookup name kinds)
