-- | Look-ups that see the local declarations first.
module Language.Haskell.TH.Desugar.Reify
  ( reifyWithLocals_maybe, reifyWithLocals, reifyWithWarning, reifyFixityWithLocals, reifyTypeWithLocals_maybe
  , reifyTypeWithLocals, lookupValueNameWithLocals, lookupTypeNameWithLocals, mkDataNameWithLocals
  , mkTypeNameWithLocals, getDataD, dataConNameToDataName, dataConNameToCon
  ) where

import Control.Applicative
import Data.List
import Data.Maybe
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

-- | What declarations bind: each name, whether it is a type's, and what is known of it.
localEntities :: [Dec] -> [(Name, Bool, Info)]
localEntities declarations = concatMap entities declarations
 where
  entities declaration = case declaration of
    SigD name t -> [(name, False, VarI name t Nothing)]
    FunD name _ -> unsigned name
    ValD (VarP name) _ _ -> unsigned name
    PatSynSigD name t -> [(name, False, PatSynI name t)]
    TySynD name _ _ -> [(name, True, TyConI declaration)]
    ClassD _ name parameters _ members ->
      let constrained =
            ForallT (map (SpecifiedSpec <$) parameters) [applyType (ConT name) (map (VarT . binderName) parameters)]
       in (name, True, ClassI declaration (instancesOf name))
            : [(method, False, ClassOpI method (constrained t) name) | SigD method t <- members]
    OpenTypeFamilyD (TypeFamilyHead name _ _ _) -> [(name, True, FamilyI declaration (instancesOf name))]
    ClosedTypeFamilyD (TypeFamilyHead name _ _ _) _ -> [(name, True, FamilyI declaration [])]
    DataFamilyD name _ _ -> [(name, True, FamilyI declaration (instancesOf name))]
    _ -> concat [(declaredName found, True, TyConI declaration) : partsOf found | Just found <- [declared declaration]]
  unsigned name = [(name, False, VarI name WildCardT Nothing) | name `notElem` [signed | SigD signed _ <- declarations]]
  instancesOf name = filter (any ((== ConT name) . fst . splitApplication) . headOf) declarations
  headOf declaration = case declaration of
    InstanceD _ _ t _ -> [t]
    TySynInstD (TySynEqn _ t _) -> [t]
    DataInstD _ _ t _ _ _ -> [t]
    NewtypeInstD _ _ t _ _ _ -> [t]
    _ -> []

-- | The constructors and fields of a data type.
partsOf :: Declared -> [(Name, Bool, Info)]
partsOf found = concatMap parts (declaredConstructors found)
 where
  parts (Constructor name binders context labels fields result) =
    let universals = if isJust result then [] else map (SpecifiedSpec <$) (declaredParameters found)
        closed given =
          if null (universals ++ binders) && null given then id else ForallT (universals ++ binders) given
        whole = fromMaybe (declaredType found) result
     in (name, False, DataConI name (closed context (foldr (arrowType . snd) whole fields)) (declaredName found))
          : [(label, False, VarI label (closed [] (arrowType whole t)) Nothing)
              | (label, (_, t)) <- zip labels fields]

-- | A name from @mkName@ stands for any binder of its text.
refersTo :: Name -> Name -> Bool
refersTo wanted bound = wanted == bound || wanted == mkName (nameBase bound)

attempt :: Quasi q => q a -> q (Maybe a)
attempt = qRecover (return Nothing) . fmap Just

required :: Quasi q => Name -> Maybe a -> q a
required name =
  maybe (fail ("nothing is known here of `" ++ show name ++ "`: is it declared after this splice?")) return

reifyWithLocals_maybe :: DsMonad q => Name -> q (Maybe Info)
reifyWithLocals_maybe wanted = do
  entities <- localEntities <$> localDeclarations
  case [info | (name, _, info) <- entities, wanted `refersTo` name] of
    info : _ -> return (Just info)
    [] -> attempt (qReify wanted)

reifyWithLocals :: DsMonad q => Name -> q Info
reifyWithLocals name = reifyWithLocals_maybe name >>= required name

reifyWithWarning :: Quasi q => Name -> q Info
reifyWithWarning name = attempt (qReify name) >>= required name

reifyFixityWithLocals :: DsMonad q => Name -> q (Maybe Fixity)
reifyFixityWithLocals wanted = do
  declarations <- localDeclarations
  global <- attempt (qReifyFixity wanted)
  let local = [fixity | (fixity, name) <- mapMaybe declaredFixity declarations, wanted `refersTo` name]
  return (listToMaybe local <|> (global >>= id))

reifyTypeWithLocals_maybe :: DsMonad q => Name -> q (Maybe Type)
reifyTypeWithLocals_maybe wanted = do
  declarations <- localDeclarations
  let kinds = [kind | KiSigD name kind <- declarations, wanted `refersTo` name]
      types = [t | (name, _, info) <- localEntities declarations, wanted `refersTo` name, t <- typeIn info]
  maybe (attempt (qReifyType wanted)) (return . Just) (listToMaybe (kinds ++ types))
 where
  typeIn info = case info of
    VarI _ t _ -> [t | t /= WildCardT]
    DataConI _ t _ -> [t]
    ClassOpI _ t _ -> [t]
    PatSynI _ t -> [t]
    _ -> []

reifyTypeWithLocals :: DsMonad q => Name -> q Type
reifyTypeWithLocals name = reifyTypeWithLocals_maybe name >>= required name

lookupWithLocals :: DsMonad q => Bool -> String -> q (Maybe Name)
lookupWithLocals wantsType text = do
  entities <- localEntities <$> localDeclarations
  case [name | (name, isType, _) <- entities, isType == wantsType, nameBase name == text] of
    name : _ -> return (Just name)
    [] -> qLookupName wantsType text

lookupValueNameWithLocals, lookupTypeNameWithLocals :: DsMonad q => String -> q (Maybe Name)
lookupValueNameWithLocals = lookupWithLocals False
lookupTypeNameWithLocals = lookupWithLocals True

mkDataNameWithLocals, mkTypeNameWithLocals :: DsMonad q => String -> q Name
mkDataNameWithLocals text = fromMaybe (mkName text) <$> lookupValueNameWithLocals text
mkTypeNameWithLocals text = fromMaybe (mkName text) <$> lookupTypeNameWithLocals text

-- | The parameters and constructors of a data type. The text opens the error if it is none.
getDataD :: DsMonad q => String -> Name -> q ([TyVarBndr ()], [Con])
getDataD asker name = reifyWithLocals name >>= \info -> case info of
  TyConI declaration | Just found <- declared declaration -> return (declaredParameters found, declaredCons found)
  _ -> fail (asker ++ ": `" ++ nameBase name ++ "` is no data type or newtype")

dataConNameToDataName :: DsMonad q => Name -> q Name
dataConNameToDataName wanted = do
  entities <- localEntities <$> localDeclarations
  -- A type and its constructor may share their text, so only values count.
  info <- head ([return local | (name, False, local) <- entities, wanted `refersTo` name] ++ [reifyWithWarning wanted])
  case info of
    DataConI _ _ parent -> return parent
    _ -> fail ("`" ++ nameBase wanted ++ "` is no data constructor")

dataConNameToCon :: DsMonad q => Name -> q Con
dataConNameToCon wanted = do
  (_, cons) <- dataConNameToDataName wanted >>= getDataD "dataConNameToCon"
  required wanted (find (any ((== nameBase wanted) . nameBase . constructorName) . constructorsOf) cons)
