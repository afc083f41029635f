-- | Flattens patterns, so that each is a literal, a wildcard, or a constructor with variables.
module Language.Haskell.TH.Desugar.Match (scExp, scLetDec) where

import Data.Foldable
import Data.Maybe
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Desugar.Reify
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

scExp :: DsMonad q => DExp -> q DExp
scExp whole = case whole of
  DAppE function argument -> DAppE <$> scExp function <*> scExp argument
  DAppTypeE function argument -> (`DAppTypeE` argument) <$> scExp function
  DLamE names body -> DLamE names <$> scExp body
  DCaseE subject [] -> (`DCaseE` []) <$> scExp subject
  DCaseE subject alternatives -> do
    name <- newUniqueName "subject"
    bind name <$> scExp subject <*> firstMatch [name] [DClause [wanted] body | DMatch wanted body <- alternatives]
  DLetE bindings body -> DLetE <$> traverse scLetDec bindings <*> scExp body
  DSigE inner t -> (`DSigE` t) <$> scExp inner
  DStaticE inner -> DStaticE <$> scExp inner
  _ -> return whole

scLetDec :: DsMonad q => DLetDec -> q DLetDec
scLetDec (DFunD name clauses@(DClause patterns _ : _)) = do
  arguments <- traverse (const (newUniqueName "arg")) patterns
  DFunD name . pure . DClause (map DVarP arguments) <$> firstMatch arguments clauses
scLetDec (DValD binder value) = DValD binder <$> scExp value
scLetDec other = return other

bind :: Name -> DExp -> DExp -> DExp
bind name value = DLetE [DValD (DVarP name) value]

firstMatch :: DsMonad q => [Name] -> [DClause] -> q DExp
firstMatch _ [] = return (DAppE (DVarE 'error) (DLitE (StringL "no pattern matches")))
firstMatch subjects (DClause patterns body : others) = do
  next <- newUniqueName "next"
  bind next <$> firstMatch subjects others <*> (scExp body >>= matchAll (DVarE next) subjects patterns)

-- | Takes the result for a failure first, and that for a success last.
matchAll :: DsMonad q => DExp -> [Name] -> [DPat] -> DExp -> q DExp
matchAll onFailure subjects patterns success = foldrM (uncurry (match onFailure)) success (zip subjects patterns)

match :: DsMonad q => DExp -> Name -> DPat -> DExp -> q DExp
match onFailure subject wanted success = case wanted of
  DWildP -> return success
  DVarP name -> return (bind name (DVarE subject) success)
  DLitP _ -> return (DCaseE (DVarE subject) [DMatch wanted success, DMatch DWildP onFailure])
  DBangP inner -> DAppE (DAppE (DVarE 'seq) (DVarE subject)) <$> match onFailure subject inner success
  DSigP inner t -> do
    typed <- newUniqueName "typed"
    bind typed (DSigE (DVarE subject) t) <$> match onFailure typed inner success
  DTildeP inner -> do
    let selection name = DValD (DVarP name) <$> firstMatch [subject] [DClause [inner] (DVarE name)]
    (`maybeDLetE` success) <$> traverse selection (toList (extractBoundNamesDPat inner))
  DConP constructor fields -> do
    parts <- traverse (const (newUniqueName "part")) fields
    inner <- matchAll onFailure parts fields success
    alone <- isOnlyConstructor constructor
    return (DCaseE (DVarE subject)
      (DMatch (DConP constructor (map DVarP parts)) inner : [DMatch DWildP onFailure | not alone]))

isOnlyConstructor :: DsMonad q => Name -> q Bool
isOnlyConstructor constructor
  | isJust (tupleNameDegree_maybe constructor) = return True
  | otherwise = qRecover (return False) $ do
      (_, cons) <- dataConNameToDataName constructor >>= getDataD "scExp"
      return (length (concatMap constructorsOf cons) == 1)
