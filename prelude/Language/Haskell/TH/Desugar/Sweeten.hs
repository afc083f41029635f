-- | From the small tree back to the full one.
module Language.Haskell.TH.Desugar.Sweeten
  ( expToTH, matchToTH, clauseToTH, patToTH, typeToTH, tvbToTH, cxtToTH, predToTH, letDecToTH, decToTH, decsToTH
  , conToTH, derivClauseToTH, pragmaToTH, tySynEqnToTH
  ) where

import Language.Haskell.TH.Desugar.AST
import Language.Haskell.TH.Desugar.Util
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

expToTH :: DExp -> Exp
expToTH whole = case whole of
  DVarE name -> VarE name
  DConE name -> ConE name
  DLitE literal -> LitE literal
  DAppE function argument -> AppE (expToTH function) (expToTH argument)
  DAppTypeE function argument -> AppTypeE (expToTH function) (typeToTH argument)
  DLamE names body -> LamE (map VarP names) (expToTH body)
  DCaseE subject alternatives -> CaseE (expToTH subject) (map matchToTH alternatives)
  DLetE bindings body -> LetE (map letDecToTH bindings) (expToTH body)
  DSigE inner t -> SigE (expToTH inner) (typeToTH t)
  DStaticE inner -> StaticE (expToTH inner)

matchToTH :: DMatch -> Match
matchToTH (DMatch wanted body) = Match (patToTH wanted) (NormalB (expToTH body)) []

clauseToTH :: DClause -> Clause
clauseToTH (DClause patterns body) = plainClause (map patToTH patterns) (expToTH body)

patToTH :: DPat -> Pat
patToTH whole = case whole of
  DLitP literal -> LitP literal
  DVarP name -> VarP name
  DConP name fields -> constructorPattern name (map patToTH fields)
  DTildeP inner -> TildeP (patToTH inner)
  DBangP inner -> BangP (patToTH inner)
  DSigP inner t -> SigP (patToTH inner) (typeToTH t)
  DWildP -> WildP

typeToTH, predToTH :: DType -> Type
typeToTH whole = case whole of
  DForallT (DForallInvis binders) (DConstrainedT context body) ->
    ForallT (map tvbToTH binders) (cxtToTH context) (typeToTH body)
  DForallT (DForallInvis binders) body -> ForallT (map tvbToTH binders) [] (typeToTH body)
  DForallT (DForallVis binders) body -> ForallVisT (map tvbToTH binders) (typeToTH body)
  DConstrainedT context body -> ForallT [] (cxtToTH context) (typeToTH body)
  DAppT function argument -> AppT (typeToTH function) (typeToTH argument)
  DAppKindT function kind -> AppKindT (typeToTH function) (typeToTH kind)
  DSigT inner kind -> SigT (typeToTH inner) (typeToTH kind)
  DVarT name -> VarT name
  DConT name
    | name == ''[] -> ListT
    | name == '[] -> PromotedNilT
    | name == '(:) -> PromotedConsT
    | nameSpace name == Just DataName -> maybe (PromotedT name) PromotedTupleT (tupleNameDegree_maybe name)
    | otherwise -> maybe (ConT name) TupleT (tupleNameDegree_maybe name)
  DArrowT -> ArrowT
  DLitT literal -> LitT literal
  DWildCardT -> WildCardT
predToTH = typeToTH

cxtToTH :: DCxt -> Cxt
cxtToTH = map typeToTH

tvbToTH :: DTyVarBndr flag -> TyVarBndr flag
tvbToTH (DPlainTV name flag) = PlainTV name flag
tvbToTH (DKindedTV name flag kind) = KindedTV name flag (typeToTH kind)

parametersToTH :: [DTyVarBndrUnit] -> [Parameter]
parametersToTH = map (asParameter . tvbToTH)

letDecToTH :: DLetDec -> Dec
letDecToTH binding = case binding of
  DFunD name clauses -> FunD name (map clauseToTH clauses)
  DValD binder value -> ValD (patToTH binder) (NormalB (expToTH value)) []
  DSigD name t -> SigD name (typeToTH t)
  DInfixD fixity name -> fixityDeclaration fixity name
  DPragmaD pragma -> PragmaD (pragmaToTH pragma)

pragmaToTH :: DPragma -> Pragma
pragmaToTH pragma = case pragma of
  DInlineP name inline match phases -> InlineP name inline match phases
  DSpecialiseP name t inline phases -> SpecialiseP name (typeToTH t) inline phases
  DSpecialiseInstP t -> SpecialiseInstP (typeToTH t)
  DAnnP target payload -> AnnP target (expToTH payload)
  DLineP line file -> LineP line file
  DCompleteP names owner -> CompleteP names owner

decsToTH :: [DDec] -> [Dec]
decsToTH = map decToTH

decToTH :: DDec -> Dec
decToTH declaration = case declaration of
  DLetDec binding -> letDecToTH binding
  DDataD Newtype context name binders kind [con] derived ->
    NewtypeD (cxtToTH context) name (parametersToTH binders) (typeToTH <$> kind) (conToTH con)
      (map derivClauseToTH derived)
  DDataD _ context name binders kind cons derived ->
    DataD (cxtToTH context) name (parametersToTH binders) (typeToTH <$> kind) (map conToTH cons)
      (map derivClauseToTH derived)
  DDataInstD sort context binders whole kind cons derived ->
    let declare :: (Cxt -> Maybe [TyVarBndr ()] -> Type -> Maybe Kind -> body -> [DerivClause] -> Dec) -> body -> Dec
        declare form body =
          form (cxtToTH context) (map tvbToTH <$> binders) (typeToTH whole) (typeToTH <$> kind) body
            (map derivClauseToTH derived)
     in case (sort, map conToTH cons) of
          (Newtype, [con]) -> declare NewtypeInstD con
          (_, several) -> declare DataInstD several
  DTySynD name binders body -> TySynD name (parametersToTH binders) (typeToTH body)
  DClassD context name binders dependencies members ->
    ClassD (cxtToTH context) name (parametersToTH binders) dependencies (decsToTH members)
  DInstanceD overlap _ context whole members -> InstanceD overlap (cxtToTH context) (typeToTH whole) (decsToTH members)
  DOpenTypeFamilyD header -> OpenTypeFamilyD (headerToTH header)
  DClosedTypeFamilyD header equations -> ClosedTypeFamilyD (headerToTH header) (map tySynEqnToTH equations)
  DDataFamilyD name binders kind -> DataFamilyD name (parametersToTH binders) (typeToTH <$> kind)
  DTySynInstD equation -> TySynInstD (tySynEqnToTH equation)
  DRoleAnnotD name roles -> RoleAnnotD name roles
  DStandaloneDerivD strategy _ context whole ->
    StandaloneDerivD (strategyToTH <$> strategy) (cxtToTH context) (typeToTH whole)
  DDefaultSigD name t -> DefaultSigD name (typeToTH t)
  DPatSynD name arguments direction body -> PatSynD name arguments (directionToTH direction) (patToTH body)
  DPatSynSigD name t -> PatSynSigD name (typeToTH t)
  DKiSigD name kind -> KiSigD name (typeToTH kind)

conToTH :: DCon -> Con
conToTH (DCon binders context name fields result) =
  (if null binders && null context then id else ForallC (map tvbToTH binders) (cxtToTH context)) $ case fields of
    DNormalC _ plain -> GadtC [name] (map (fmap typeToTH) plain) (typeToTH result)
    DRecC labelled -> RecGadtC [name] (map (fmap typeToTH) labelled) (typeToTH result)

derivClauseToTH :: DDerivClause -> DerivClause
derivClauseToTH (DDerivClause strategy classes) = DerivClause (strategyToTH <$> strategy) (cxtToTH classes)

strategyToTH :: DDerivStrategy -> DerivStrategy
strategyToTH DStockStrategy = StockStrategy
strategyToTH DAnyclassStrategy = AnyclassStrategy
strategyToTH DNewtypeStrategy = NewtypeStrategy
strategyToTH (DViaStrategy t) = ViaStrategy (typeToTH t)

directionToTH :: DPatSynDir -> PatSynDir
directionToTH DUnidir = Unidir
directionToTH DImplBidir = ImplBidir
directionToTH (DExplBidir clauses) = ExplBidir (map clauseToTH clauses)

headerToTH :: DTypeFamilyHead -> TypeFamilyHead
headerToTH (DTypeFamilyHead name binders result injectivity) =
  TypeFamilyHead name (parametersToTH binders) signature injectivity
 where
  signature = case result of
    DNoSig -> NoSig
    DKindSig kind -> KindSig (typeToTH kind)
    DTyVarSig binder -> TyVarSig (tvbToTH binder)

tySynEqnToTH :: DTySynEqn -> TySynEqn
tySynEqnToTH (DTySynEqn binders left right) = TySynEqn (map tvbToTH <$> binders) (typeToTH left) (typeToTH right)
