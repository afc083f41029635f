{-# LANGUAGE CPP #-}

-- | Expressions, patterns and bindings, from the full tree to the small one.
module Language.Haskell.TH.Desugar.Terms
  ( dsExp, dsPatX, dsPatOverExp, dsPatsOverExp, dsLetDecs, dsMatches, dsBody, dsGuards, dsDoStmts, dsComp, dsClauses
  , dsPragma
  ) where

import Control.Monad
import Control.Monad.Trans.Class
import Control.Monad.Trans.Writer
import Data.Foldable
import Data.Maybe
import GHC.OverloadedLabels
import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Desugar.Reify
import Language.Haskell.TH.Desugar.Types
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax hiding (lift)
import Prelude

dsExp :: DsMonad q => Exp -> q DExp
dsExp whole = case whole of
  VarE name -> return (DVarE name)
  UnboundVarE name -> return (DVarE name)
  ConE name -> return (DConE name)
  LitE literal -> return (DLitE literal)
  AppE function argument -> DAppE <$> dsExp function <*> dsExp argument
  AppTypeE function argument -> DAppTypeE <$> dsExp function <*> dsType argument
  InfixE left operator Nothing -> dsExp (applyExp operator (toList left))
  InfixE left operator right -> dsSection (applyExp operator) [left, right]
  ParensE inner -> dsExp inner
  LamE patterns body -> dsExp body >>= dsPatsOverExp patterns >>= uncurry mkDLamEFromDPats
  LamCaseE alternatives -> do
    subject <- newUniqueName "x"
    DLamE [subject] . DCaseE (DVarE subject) <$> dsMatches subject alternatives
  TupE [Just single] -> dsExp single
  TupE parts -> dsSection (applyExp (ConE (tupleDataName (length parts)))) parts
  CondE condition yes no -> conditional <$> dsExp condition <*> dsExp yes <*> dsExp no
  MultiIfE guarded -> dsGuards guarded (failure "no guard of a multi-way if holds")
  LetE bindings body -> maybeDLetE <$> dsBindings bindings <*> dsExp body
  CaseE (VarE subject) alternatives -> DCaseE (DVarE subject) <$> dsMatches subject alternatives
  CaseE subject alternatives -> do
    name <- newUniqueName "subject"
    dsExp (LetE [ValD (VarP name) (NormalB subject) []] (CaseE (VarE name) alternatives))
  DoE _ statements -> dsDoStmts Nothing statements
  CompE statements -> dsComp statements
  ArithSeqE (FromR a) -> call 'enumFrom [a]
  ArithSeqE (FromThenR a b) -> call 'enumFromThen [a, b]
  ArithSeqE (FromToR a limit) -> call 'enumFromTo [a, limit]
  ArithSeqE (FromThenToR a b limit) -> call 'enumFromThenTo [a, b, limit]
  ListE elements -> dsExp (foldr (AppE . AppE (ConE '(:))) (ConE '[]) elements)
  SigE inner t -> DSigE <$> dsExp inner <*> dsType t
  RecConE constructor fields -> do
    values <- inFieldOrder constructor fields
    dsExp (applyExp (ConE constructor) (map (fromMaybe (VarE 'undefined)) values))
  RecUpdE record fields -> dsUpdate record fields
  StaticE inner -> DStaticE <$> dsExp inner
  LabelE text -> return (DAppTypeE (DVarE 'fromLabel) (DLitT (StrTyLit text)))
  UInfixE {} -> cannotDesugar "operators whose fixities are not resolved"
  _ -> cannotDesugar "unboxed tuples and sums, recursive do or implicit parameters"
 where
  call name = dsExp . applyExp (VarE name)

failure :: String -> DExp
failure = DAppE (DVarE 'error) . DLitE . StringL

conditional :: DExp -> DExp -> DExp -> DExp
conditional condition yes no = DCaseE condition [DMatch (DConP 'True []) yes, DMatch (DConP 'False []) no]

-- | The missing parts become the parameters of a function.
dsSection :: DsMonad q => ([Exp] -> Exp) -> [Maybe Exp] -> q DExp
dsSection build parts = do
  filled <- traverse (maybe (Left <$> newUniqueName "x") (return . Right)) parts
  body <- dsExp (build (map (either VarE id) filled))
  return (case [name | Left name <- filled] of { [] -> body; names -> DLamE names body })

constructorNamed :: DsMonad q => Name -> q Constructor
constructorNamed name = head . constructorsOf <$> dataConNameToCon name

-- | For each field of a constructor, what the record syntax gives for it.
inFieldOrder :: DsMonad q => Name -> [(Name, a)] -> q [Maybe a]
inFieldOrder name given = do
  constructor <- constructorNamed name
  let labels = map nameBase (constructorLabels constructor)
      byText = [(nameBase label, a) | (label, a) <- given]
  for_ byText $ \(label, _) ->
    unless (label `elem` labels) (fail ("`" ++ nameBase name ++ "` has no field `" ++ label ++ "`"))
  return (zipWith const (map (`lookup` byText) labels ++ repeat Nothing) (constructorFields constructor))

dsUpdate :: DsMonad q => Exp -> [FieldExp] -> q DExp
dsUpdate record fields = do
  selectors <- traverse (reifyTypeWithLocals . fst) (take 1 fields)
  cons <- case [owner | t <- selectors, (ConT owner, _) <- map splitApplication (take 1 (fst (splitFunction t)))] of
    owner : _ -> snd <$> getDataD "a record update" owner
    [] -> fail "a record update needs a field of a record"
  let hasAll constructor = all ((`elem` map nameBase (constructorLabels constructor)) . nameBase . fst) fields
  alternatives <- forM (map constructorName (filter hasAll (concatMap constructorsOf cons))) $ \name -> do
    values <- inFieldOrder name fields
    olds <- traverse (const (newUniqueName "field")) values
    let updated = applyExp (ConE name) (zipWith (fromMaybe . VarE) olds values)
    return (Match (constructorPattern name (map VarP olds)) (NormalB updated) [])
  dsExp (CaseE record alternatives)

-- | An as-pattern becomes a definition of its name, which is rebuilt from the pattern's variables.
dsPatX :: DsMonad q => Pat -> q (DPat, [(Name, DExp)])
dsPatX = runWriterT . dsPat

dsPat :: DsMonad q => Pat -> WriterT [(Name, DExp)] q DPat
dsPat whole = case whole of
  LitP literal -> return (DLitP literal)
  VarP name -> return (DVarP name)
  WildP -> return DWildP
  TupP parts -> mkTupleDPat <$> traverse dsPat parts
#if MIN_VERSION_template_haskell(2,18,0)
  ConP name [] fields -> DConP name <$> traverse dsPat fields
#else
  ConP name fields -> DConP name <$> traverse dsPat fields
#endif
  InfixP left name right -> DConP name <$> traverse dsPat [left, right]
  ParensP inner -> dsPat inner
  TildeP inner -> DTildeP <$> dsPat inner
  BangP inner -> DBangP <$> dsPat inner
  SigP inner t -> DSigP <$> dsPat inner <*> lift (dsType t)
  ListP elements -> foldr (\first rest -> DConP '(:) [first, rest]) (DConP '[] []) <$> traverse dsPat elements
  RecP name fields -> lift (inFieldOrder name fields) >>= fmap (DConP name) . traverse (dsPat . fromMaybe WildP)
  AsP name inner -> do
    (named, value) <- dsPat inner >>= lift . rebuilt
    named <$ tell [(name, value)]
  _ -> lift (cannotDesugar "view patterns, unboxed patterns, or operators whose fixities are not resolved")

-- | The pattern with a name for each wildcard, and the value that it matches.
rebuilt :: DsMonad q => DPat -> q (DPat, DExp)
rebuilt whole = case whole of
  DWildP -> newUniqueName "wild" >>= rebuilt . DVarP
  DVarP name -> return (whole, DVarE name)
  DLitP literal -> return (whole, DLitE literal)
  DConP name fields ->
    (\(named, values) -> (DConP name named, applyDExp (DConE name) values)) <$> mapAndUnzipM rebuilt fields
  DTildeP inner -> within DTildeP inner
  DBangP inner -> within DBangP inner
  DSigP inner t -> within (`DSigP` t) inner
 where
  within wrap inner = (\(named, value) -> (wrap named, value)) <$> rebuilt inner

definitions :: [(Name, DExp)] -> [DLetDec]
definitions aliases = [DValD (DVarP name) value | (name, value) <- aliases]

dsPatsOverExp :: DsMonad q => [Pat] -> DExp -> q ([DPat], DExp)
dsPatsOverExp patterns body =
  fmap (\aliases -> maybeDLetE (definitions aliases) body) <$> runWriterT (traverse dsPat patterns)

dsPatOverExp :: DsMonad q => Pat -> DExp -> q (DPat, DExp)
dsPatOverExp single body = (\(patterns, scoped) -> (head patterns, scoped)) <$> dsPatsOverExp [single] body

-- | The function is for implicit parameters, which have no form here.
dsLetDecs :: DsMonad q => [Dec] -> q ([DLetDec], DExp -> DExp)
dsLetDecs bindings = (\desugared -> (desugared, id)) <$> dsBindings bindings

dsBindings :: DsMonad q => [Dec] -> q [DLetDec]
dsBindings = fmap concat . traverse dsBinding

dsBinding :: DsMonad q => Dec -> q [DLetDec]
dsBinding binding = case binding of
  FunD name clauses -> pure . DFunD name <$> dsClauses name clauses
  ValD binder body bindings -> do
    (desugared, aliases) <- dsPatX binder
    value <- dsBody body bindings (failure "no guard of a binding holds")
    return (DValD desugared value : definitions aliases)
  SigD name t -> pure . DSigD name <$> dsType t
  _ | Just (fixity, name) <- declaredFixity binding -> return [DInfixD fixity name]
  PragmaD pragma -> pure . DPragmaD <$> dsPragma pragma
  _ -> cannotDesugar "this declaration among bindings"

dsPragma :: DsMonad q => Pragma -> q DPragma
dsPragma pragma = case pragma of
  InlineP name inline match phases -> return (DInlineP name inline match phases)
  SpecialiseP name t inline phases -> (\desugared -> DSpecialiseP name desugared inline phases) <$> dsType t
  SpecialiseInstP t -> DSpecialiseInstP <$> dsType t
  AnnP target payload -> DAnnP target <$> dsExp payload
  LineP line file -> return (DLineP line file)
  CompleteP names owner -> return (DCompleteP names owner)
  _ -> cannotDesugar "this pragma"

-- | The last argument is the result if no guard holds.
dsBody :: DsMonad q => Body -> [Dec] -> DExp -> q DExp
dsBody (NormalB body) bindings _ = dsExp (LetE bindings body)
dsBody (GuardedB guarded) bindings fallback = maybeDLetE <$> dsBindings bindings <*> dsGuards guarded fallback

dsGuards :: DsMonad q => [(Guard, Exp)] -> DExp -> q DExp
dsGuards [] fallback = return fallback
dsGuards ((NormalG condition, body) : others) fallback = dsGuards ((PatG [NoBindS condition], body) : others) fallback
dsGuards ((PatG statements, body) : others) fallback = do
  next <- dsGuards others fallback
  (if length statements > 1 then shared next else ($ next)) $ \onFailure ->
    dsExp body >>= \success -> foldrM (guardedBy onFailure) success statements

guardedBy :: DsMonad q => DExp -> Stmt -> DExp -> q DExp
guardedBy onFailure statement success = case statement of
  NoBindS condition | condition `elem` [VarE 'otherwise, ConE 'True] -> return success
  NoBindS condition -> (\desugared -> conditional desugared success onFailure) <$> dsExp condition
  LetS bindings -> (`maybeDLetE` success) <$> dsBindings bindings
  BindS wanted subject -> do
    match <- uncurry DMatch <$> dsPatOverExp wanted success
    (`DCaseE` orElse match onFailure) <$> dsExp subject
  _ -> cannotDesugar "this statement in a guard"

-- | The alternative, and one for all other values if there can be any.
orElse :: DMatch -> DExp -> [DMatch]
orElse match@(DMatch wanted _) onFailure = match : [DMatch DWildP onFailure | not (alwaysMatches wanted)]

alwaysMatches :: DPat -> Bool
alwaysMatches wanted = case wanted of
  DLitP _ -> False
  DConP name fields -> isJust (tupleNameDegree_maybe name) && all alwaysMatches fields
  DBangP inner -> alwaysMatches inner
  DSigP inner _ -> alwaysMatches inner
  _ -> True

-- | Names an expression that would otherwise be copied.
shared :: DsMonad q => DExp -> (DExp -> q DExp) -> q DExp
shared value use = do
  name <- newUniqueName "next"
  DLetE [DValD (DVarP name) value] <$> use (DVarE name)

-- | The alternatives of a case on this variable, which is matched anew where a guard fails.
dsMatches :: DsMonad q => Name -> [Match] -> q [DMatch]
dsMatches = matchesOn . DVarE

matchesOn :: DsMonad q => DExp -> [Match] -> q [DMatch]
matchesOn _ [] = return []
matchesOn subject (Match wanted body bindings : others) = do
  later <- matchesOn subject others
  let alternative onFailure = dsBody body bindings onFailure >>= fmap (uncurry DMatch) . dsPatOverExp wanted
      exhausted = "no pattern matches"
  if null later || not (canFail body)
    then (: later) <$> alternative (failure exhausted)
    else fmap (pure . DMatch DWildP) . shared (DCaseE subject later) $ \next ->
      DCaseE subject . (`orElse` next) <$> alternative next

canFail :: Body -> Bool
canFail (NormalB _) = False
canFail (GuardedB guarded) = not (any ((`elem` map NormalG [VarE 'otherwise, ConE 'True]) . fst) guarded)

dsClauses :: DsMonad q => Name -> [Clause] -> q [DClause]
dsClauses _ [] = return []
dsClauses name clauses@(Clause patterns body bindings : others)
  | null others || not (canFail body) = do
      value <- dsBody body bindings (failure ("no clause of " ++ nameBase name ++ " matches"))
      (:) . uncurry DClause <$> dsPatsOverExp patterns value <*> dsClauses name others
  | otherwise = do
      arguments <- traverse (const (newUniqueName "arg")) patterns
      let subject = mkTupleDExp (map DVarE arguments)
      alternatives <- matchesOn subject [Match (TupP wanted) result local | Clause wanted result local <- clauses]
      return [DClause (map DVarP arguments) (DCaseE subject alternatives)]

-- | The first argument is the qualifier of a qualified @do@.
dsDoStmts :: DsMonad q => Maybe ModName -> [Stmt] -> q DExp
dsDoStmts _ [NoBindS final] = dsExp final
dsDoStmts qualifier (statement : rest) = dsDoStmts qualifier rest >>= before (DAppE (DVarE 'fail) noMatch) statement
 where
  noMatch = DLitE (StringL "a pattern in a do block does not match")
dsDoStmts _ [] = fail "a do block must end in an expression"

dsComp :: DsMonad q => [Stmt] -> q DExp
dsComp [NoBindS final] = DAppE (DVarE 'return) <$> dsExp final
dsComp (NoBindS condition : rest) = dsComp rest >>= before (DVarE 'mzero) (NoBindS (AppE (VarE 'guard) condition))
dsComp (statement : rest) = dsComp rest >>= before (DVarE 'mzero) statement
dsComp [] = fail "a comprehension must end in an expression"

-- | A statement and all that follows it, with the action for a pattern that does not match.
before :: DsMonad q => DExp -> Stmt -> DExp -> q DExp
before onFailure statement rest = case statement of
  NoBindS action -> (\first -> applyDExp (DVarE '(>>)) [first, rest]) <$> dsExp action
  LetS bindings -> (`maybeDLetE` rest) <$> dsBindings bindings
  BindS wanted action -> do
    match <- uncurry DMatch <$> dsPatOverExp wanted rest
    result <- newUniqueName "result"
    let continuation = case match of
          DMatch (DVarP name) body -> DLamE [name] body
          _ -> DLamE [result] (DCaseE (DVarE result) (orElse match onFailure))
    (\first -> applyDExp (DVarE '(>>=)) [first, continuation]) <$> dsExp action
  _ -> cannotDesugar "parallel or recursive statements"
