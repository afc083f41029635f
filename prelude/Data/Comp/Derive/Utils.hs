-- | Helpers for code that derives instances for signature functors.
module Data.Comp.Derive.Utils
  ( DataInfo (..), abstractNewtype, abstractNewtypeQ, normalCon, normalConExp, normalConStrExp, abstractConType
  , tyVarBndrName, newNames, getUnaryFArg, getBinaryFArg, mkClassP, isEqualP, derive, liftSumGen, findSig
  ) where

import Control.Monad
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

-- | A context, a name, parameters, constructors and derived classes.
data DataInfo = DataInfo Cxt Name [TyVarBndr ()] [Con] Cxt

abstractNewtype :: Info -> Maybe DataInfo
abstractNewtype (TyConI declaration) = do
  Declared context name parameters cons classes <- declared declaration
  return (DataInfo context name parameters cons classes)
abstractNewtype _ = Nothing

abstractNewtypeQ :: Q Info -> Q (Maybe DataInfo)
abstractNewtypeQ = fmap abstractNewtype

-- | The last part is the result of a constructor in GADT syntax.
normalCon :: Con -> (Name, [StrictType], Maybe Type)
normalCon con = (constructorName found, constructorFields found, constructorResult found)
 where
  found = head (constructorsOf con)

-- | With the synonyms in the fields expanded.
normalConStrExp :: Con -> Q (Name, [StrictType], Maybe Type)
normalConStrExp con = case normalCon con of
  (name, fields, result) -> (\expanded -> (name, expanded, result)) <$> traverse (traverse expandSynonyms) fields

normalConExp :: Con -> Q (Name, [Type], Maybe Type)
normalConExp = fmap (\(name, fields, result) -> (name, map snd fields, result)) . normalConStrExp

abstractConType :: Con -> (Name, Int)
abstractConType con = case normalCon con of (name, fields, _) -> (name, length fields)

tyVarBndrName :: TyVarBndr flag -> Name
tyVarBndrName = binderName

newNames :: Int -> String -> Q [Name]
newNames = freshNames

-- | The last argument of a GADT's result, or the one before it. Without such a result, the first argument.
getUnaryFArg, getBinaryFArg :: Type -> Maybe Type -> Type
getUnaryFArg _ (Just (AppT _ argument)) = argument
getUnaryFArg fallback _ = fallback
getBinaryFArg _ (Just (AppT (AppT _ argument) _)) = argument
getBinaryFArg fallback _ = fallback

mkClassP :: Name -> [Type] -> Type
mkClassP = applyType . ConT

isEqualP :: Type -> Maybe (Type, Type)
isEqualP constraint = case splitApplication constraint of
  (operator, [left, right]) | operator `elem` [EqualityT, ConT ''(~)] -> Just (left, right)
  _ -> Nothing

derive :: [Name -> Q [Dec]] -> [Name] -> Q [Dec]
derive derivers names = mconcat (derivers <*> names)

-- | From an eliminator, a sum of two functors and a class, the instance that passes each method to either side.
liftSumGen :: Name -> Name -> Name -> Q [Dec]
liftSumGen eliminator sumName className = reify className >>= \info -> case info of
  ClassI (ClassD _ _ parameters _ members) _ -> do
    found <- findSig (map binderName parameters) members
    (before, after) <- maybe (refuse "has no method that takes the functor first") return found
    [left, right, argument] <- traverse newName ["f", "g", "x"]
    let classOf functor = mkClassP className (map VarT before ++ functor : map VarT after)
        passed method = applyExp (VarE eliminator) (map VarE [method, method, argument])
    return
      [ InstanceD Nothing (map (classOf . VarT) [left, right]) (classOf (mkClassP sumName [VarT left, VarT right]))
          [FunD method [plainClause [VarP argument] (passed method)] | SigD method _ <- members]
      ]
  _ -> refuse "is no class"
 where
  refuse :: String -> Q a
  refuse reason = fail ("liftSumGen: `" ++ nameBase className ++ "` " ++ reason)

-- | A class's parameters before and after the one that heads the first argument of its first method.
findSig :: [Name] -> [Dec] -> Q (Maybe ([Name], [Name]))
findSig parameters members = case [signature | SigD _ signature <- members] of
  [] -> return Nothing
  signature : _ -> do
    (arguments, _) <- splitFunction <$> expandSynonyms signature
    return $ msum
      [ Just (before, after)
      | (VarT functor, _) <-
          map splitApplication (take 1 arguments), (before, _ : after) <- [break (== functor) parameters]
      ]
