-- | Turns an expression into a type and, in step with it, into the singleton of that type.
-- Types have no lambda, case or let, so each becomes a declaration that takes the local variables as arguments.
module Data.Singletons.TH.Terms (Translation, Scope, topLevel, clausesOf, definitionsIn, singletonSignature) where

import Control.Monad
import Control.Monad.Trans.Class
import Control.Monad.Trans.Writer
import Data.Foldable
import Data.Singletons
import Data.Singletons.TH.Kinds
import Data.Singletons.TH.Options
import GHC.Types (Any)
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Syntax hiding (lift)
import Prelude

-- | Collects the declarations that are lifted out.
type Translation = WriterT [DDec]

-- | What a name stands for: a type, and its singleton, once both have so many arguments.
data Callee = Callee Int DType DExp

data Scope = Scope {options :: Options, typeVariables :: [Name], callees :: [(Name, Callee)]}

-- | Takes the functions that are being defined, with their arities.
topLevel :: Options -> [(Name, Int)] -> Scope
topLevel chosen functions = Scope chosen [] [(name, global chosen name arity) | (name, arity) <- functions]

global :: Options -> Name -> Int -> Callee
global chosen name arity =
  Callee arity (DConT (promotedTopLevelValueName chosen name)) (DVarE (singledValueName chosen name))

unsupported :: DsMonad q => String -> Translation q a
unsupported what = fail ("singletons: " ++ what ++ " cannot be promoted")

arityOf :: DsMonad q => Name -> Translation q Int
arityOf name = lift (length . argumentKinds . signatureOf <$> (reifyTypeWithLocals name >>= dsType >>= expandType))

captured :: Scope -> Name -> DType
captured scope name = named name (map DVarT (typeVariables scope))

-- | A closed family over the local variables and more, whose kinds are inferred.
liftFamily :: DsMonad q => Scope -> Name -> Int -> [([DType], DType)] -> Translation q ()
liftFamily scope name arity rules = do
  arguments <- lift (variables "a" [1 .. arity])
  let header = DTypeFamilyHead name (map (`DPlainTV` ()) (typeVariables scope ++ arguments)) DNoSig Nothing
  tell [DClosedTypeFamilyD header [equation (foldl DAppT (captured scope name) left) right | (left, right) <- rules]]

translate :: DsMonad q => Scope -> DExp -> Translation q (DType, DExp)
translate scope whole = applied whole []
 where
  applied expression arguments = case (expression, arguments) of
    (DAppE function argument, _) -> applied function (argument : arguments)
    (DSigE inner _, _) -> applied inner arguments
    (DVarE name, function : others) | name == '($) -> applied function others
    (DVarE name, _) | name `elem` ['error, 'undefined] -> return (DConT ''Any, applyDExp expression (take 1 arguments))
    (DVarE name, _) ->
      maybe (global (options scope) name <$> arityOf name) return (lookup name (callees scope)) >>= call
    (DConE name, _) -> arityOf name >>= \arity ->
      call (Callee arity (DConT name) (DConE (singledDataConName (options scope) name)))
    (DLamE [] body, _) -> applied body arguments
    (DLamE (name : names) body, _) -> lambda scope name (DLamE names body) >>= applyTo arguments
    (DCaseE subject alternatives, _) -> choice scope subject alternatives >>= applyTo arguments
    (DLetE bindings body, _) -> local scope bindings body >>= applyTo arguments
    _ -> unsupported "a literal or a type application"
   where
    call (Callee arity promoted singled)
      | length arguments < arity = do
          missing <- lift (variables "x" [length arguments + 1 .. arity])
          translate scope (DLamE missing (applyDExp expression (arguments ++ map DVarE missing)))
      | otherwise = do
          (types, terms) <- mapAndUnzipM (translate scope) (take arity arguments)
          let result = foldl DAppT promoted types
          applyTo (drop arity arguments) (result, applyDExp singled terms)
  applyTo arguments function = foldM applyOne function arguments
  applyOne (promoted, singled) argument = do
    (t, term) <- translate scope argument
    return (named ''Apply [promoted, t], applyDExp (DVarE 'applySing) [singled, term])

lambda :: DsMonad q => Scope -> Name -> DExp -> Translation q (DType, DExp)
lambda scope parameter body = do
  (inner, _, binder) <- bindPattern scope (DVarP parameter)
  (result, singled) <- translate inner body
  name <- lift (newUniqueName "Lambda")
  [witness, index] <- lift (traverse newUniqueName ["Kinds", "f"])
  let binders = map (`DPlainTV` ()) (typeVariables scope ++ [index])
      applied = named ''Apply [captured scope name, DVarT (last (typeVariables inner))]
      -- The constructor is never used. It ties the symbol's kind to that of the body.
      tie = DCon (map (`DPlainTV` SpecifiedSpec) (typeVariables inner ++ [index])) [named ''SameKind [applied, result]]
        witness (DNormalC False []) (DAppT (captured scope name) (DVarT index))
  tell [DDataD Data [] name binders Nothing [tie] [], DTySynInstD (equation applied result)]
  function <- lift (mkDLamEFromDPats [binder] singled)
  return (captured scope name, DAppE (DAppTypeE (DVarE 'singFun1) (captured scope name)) function)

choice :: DsMonad q => Scope -> DExp -> [DMatch] -> Translation q (DType, DExp)
choice scope subject alternatives = do
  (subjectType, singled) <- translate scope subject
  (rules, clauses) <- clausesOf scope 1 [DClause [wanted] body | DMatch wanted body <- alternatives]
  name <- lift (newUniqueName "Case")
  liftFamily scope name 1 rules
  let result = DAppT (captured scope name) subjectType
  return (result, DSigE (DCaseE singled [DMatch wanted body | DClause [wanted] body <- clauses]) (singOf result))

local :: DsMonad q => Scope -> [DLetDec] -> DExp -> Translation q (DType, DExp)
local scope bindings body = do
  functions <- forM (definitionsIn bindings) $ \(name, clauses) -> lift $ do
    Name _ (NameU unique) <- qNewName "let"
    family <- qNewName (nameBase (promotedLetBoundValueName (options scope) name unique))
    singled <- qNewName (nameBase (singledValueName (options scope) name))
    return (name, head [length patterns | DClause patterns _ <- clauses], family, singled, clauses)
  let known =
        [(name, Callee arity (captured scope family) (DVarE singled)) | (name, arity, family, singled, _) <- functions]
      inner = scope {callees = known ++ callees scope}
  singledBindings <- forM functions $ \(_, arity, family, singled, clauses) -> do
    (rules, singledClauses) <- clausesOf inner arity clauses
    liftFamily scope family arity rules
    arguments <- lift (variables "t" [1 .. arity])
    let signature = singletonSignature (captured scope family) arguments
    return [DSigD singled (DForallT (DForallInvis (map (`DPlainTV` SpecifiedSpec) arguments)) signature),
      DFunD singled singledClauses]
  fmap (maybeDLetE (concat singledBindings)) <$> translate inner body

-- | From singletons of the arguments to the singleton of the family's result.
singletonSignature :: DType -> [Name] -> DType
singletonSignature family arguments =
  foldr (arrow . singOf . DVarT) (singOf (foldl DAppT family (map DVarT arguments))) arguments

-- | Each name that is bound, with its clauses. A pattern binding gives one for each of its variables.
definitionsIn :: [DLetDec] -> [(Name, [DClause])]
definitionsIn = concatMap definitions
 where
  definitions binding = case binding of
    DFunD name clauses -> [(name, clauses)]
    DValD (DVarP name) value -> [(name, [DClause [] value])]
    DValD binder value ->
      [(name, [DClause [] (DCaseE value [DMatch binder (DVarE name)])]) | name <- toList (extractBoundNamesDPat binder)]
    _ -> []

-- | The equations of a family and the clauses of its singleton function, each with as many patterns as the arity.
clausesOf :: DsMonad q => Scope -> Int -> [DClause] -> Translation q ([([DType], DType)], [DClause])
clausesOf scope arity = mapAndUnzipM $ \(DClause patterns body) -> do
  missing <- lift (variables "x" [length patterns + 1 .. arity])
  (inner, types, singledPatterns) <- bindPatterns scope (patterns ++ map DVarP missing)
  (result, singled) <- translate inner (applyDExp body (map DVarE missing))
  return ((types, result), DClause singledPatterns singled)

bindPatterns :: DsMonad q => Scope -> [DPat] -> Translation q (Scope, [DType], [DPat])
bindPatterns scope [] = return (scope, [], [])
bindPatterns scope (first : others) = do
  (between, t, singled) <- bindPattern scope first
  (inner, types, patterns) <- bindPatterns between others
  return (inner, t : types, singled : patterns)

-- | The singleton's pattern names each type variable in a signature, so that lifted declarations can be applied to it.
bindPattern :: DsMonad q => Scope -> DPat -> Translation q (Scope, DType, DPat)
bindPattern scope wanted = case wanted of
  DWildP -> (\index -> (scope, DVarT index, DWildP)) <$> lift (newUniqueName "wild")
  DVarP name -> do
    [index, singled] <- lift (traverse newUniqueName ["t", "s"])
    let inner = scope
          { typeVariables = typeVariables scope ++ [index]
          , callees = (name, Callee 0 (DVarT index) (DVarE singled)) : callees scope
          }
    return (inner, DVarT index, DSigP (DVarP singled) (singOf (DVarT index)))
  DConP name fields -> do
    (inner, types, patterns) <- bindPatterns scope fields
    return (inner, named name types, DConP (singledDataConName (options scope) name) patterns)
  DTildeP inner -> bindPattern scope inner
  DBangP inner -> bindPattern scope inner
  DSigP inner _ -> bindPattern scope inner
  DLitP _ -> unsupported "a literal"
