-- | Questions about a type, asked by its name.
module Data.Express.Utils.TH
  ( normalizeType, normalizeTypeUnits, isInstanceOf, isntInstanceOf, typeArity, typeConstructors, isTypeSynonym
  , typeSynonymType, lookupValN, showJustName, unboundVars, toBounded, toBoundedQ, module Language.Haskell.TH
  ) where

import Language.Haskell.TH
import Language.Haskell.TH.Inspect
import Prelude

-- | The type applied to fresh variables, and those variables.
normalizeType :: Name -> Q (Type, [Type])
normalizeType name = do
  arity <- typeArity name
  variables <- traverse (fmap VarT . newName . pure) (take arity (cycle ['a' .. 'z']))
  return (applyType (ConT name) variables, variables)

normalizeTypeUnits :: Name -> Q Type
normalizeTypeUnits name = (\arity -> applyType (ConT name) (replicate arity (TupleT 0))) <$> typeArity name

-- | The type, applied to units, and then the class.
isInstanceOf, isntInstanceOf :: Name -> Name -> Q Bool
isInstanceOf name className = normalizeTypeUnits name >>= \applied -> isInstance className [applied]
isntInstanceOf name = fmap not . isInstanceOf name

typeArity :: Name -> Q Int
typeArity name =
  synonymOf name >>= maybe (length . declaredParameters <$> reifyDeclared "typeArity" name) (return . fst)

typeConstructors :: Name -> Q [(Name, [Type])]
typeConstructors name = do
  found <- reifyDeclared "typeConstructors" name
  return [(constructorName constructor, fieldTypes constructor) | constructor <- declaredConstructors found]

-- | Its count of parameters, and what it stands for.
synonymOf :: Name -> Q (Maybe (Int, Type))
synonymOf name = reify name >>= \info -> return $ case info of
  TyConI (TySynD _ parameters body) -> Just (length parameters, body)
  _ -> Nothing

isTypeSynonym :: Name -> Q Bool
isTypeSynonym = fmap (not . null) . synonymOf

typeSynonymType :: Name -> Q Type
typeSynonymType name =
  synonymOf name >>= maybe (fail ("typeSynonymType: `" ++ nameBase name ++ "` is no type synonym")) (return . snd)

lookupValN :: String -> Q Name
lookupValN text = lookupValueName text >>= maybe (fail ("lookupValN: `" ++ text ++ "` is not in scope")) return

showJustName :: Name -> String
showJustName = nameBase

unboundVars :: Type -> [Name]
unboundVars = freeVariables

toBounded :: Type -> Type
toBounded = quantified

toBoundedQ :: TypeQ -> TypeQ
toBoundedQ = fmap toBounded
