-- | Types as kinds, and the symbols that stand for functions on them.
module Data.Singletons.TH.Kinds where

import Data.Functor.Identity
import qualified Data.Kind as Kind
import Data.Singletons
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Syntax
import Prelude

-- | A function's type, with its arguments and result as kinds.
data Signature = Signature {constraints :: DCxt, argumentKinds :: [DKind], resultKind :: DKind}

signatureOf :: DType -> Signature
signatureOf whole = case whole of
  DForallT _ body -> signatureOf body
  DConstrainedT context body -> (signatureOf body) {constraints = context ++ constraints (signatureOf body)}
  DAppT (DAppT DArrowT argument) rest ->
    (signatureOf rest) {argumentKinds = asKind argument : argumentKinds (signatureOf rest)}
  _ -> Signature [] [] (asKind whole)

-- | A function that is an argument becomes a symbol.
asKind :: DType -> DKind
asKind (DAppT (DAppT DArrowT argument) result) = symbolKind (asKind argument) (asKind result)
asKind other = runIdentity (traverseDType (Identity . asKind) other)

symbolKind :: DKind -> DKind -> DKind
symbolKind argument result = kindOfTypesOver (named ''TyFun [argument, result])

kindOfTypesOver :: DKind -> DKind
kindOfTypesOver index = arrow index (DConT ''Kind.Type)

arrow :: DType -> DType -> DType
arrow argument = DAppT (DAppT DArrowT argument)

named :: Name -> [DType] -> DType
named = foldl DAppT . DConT

singOf :: DType -> DType
singOf = DAppT (DConT ''Sing)

variables :: Quasi q => String -> [a] -> q [Name]
variables text = traverse (const (newUniqueName text))

kinded :: [Name] -> [DKind] -> [DTyVarBndrUnit]
kinded = zipWith (`DKindedTV` ())

-- | Quantifies over the variables of the kinds too.
forAll :: [DTyVarBndrUnit] -> [DType] -> [DTyVarBndrSpec]
forAll binders others = map (SpecifiedSpec <$) (toposortTyVarsOf (map dTyVarBndrToDType binders ++ others))

equation :: DType -> DType -> DTySynEqn
equation = DTySynEqn Nothing

-- | A symbol that holds some arguments, and what it gives for one more.
symbol :: Name -> [DTyVarBndrUnit] -> DKind -> Name -> DType -> [DDec]
symbol name held kind argument result =
  [ DDataD Data [] name held (Just kind) [] []
  , DTySynInstD (equation (named ''Apply [named name (map (DVarT . dtvbName) held), DVarT argument]) result)
  ]

-- | For a family or promoted constructor, a symbol for each count of arguments, and a family for all of them.
symbols :: Quasi q => (Int -> Name) -> Name -> Signature -> q [DDec]
symbols nameAfter target (Signature _ arguments result) = do
  names <- variables "a" arguments
  let applied name count = named name (map DVarT (take count names))
      arity = length names
      partial count =
        symbol (nameAfter count) (kinded (take count names) arguments) (foldr symbolKind result (drop count arguments))
          (names !! count) (applied (if count + 1 == arity then target else nameAfter (count + 1)) (count + 1))
      saturated = DClosedTypeFamilyD
        (DTypeFamilyHead (nameAfter arity) (kinded names arguments) (DKindSig result) Nothing)
        [equation (applied (nameAfter arity) arity) (applied target arity)]
  return (concatMap partial [0 .. arity - 1] ++ [saturated])
