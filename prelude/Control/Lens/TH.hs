{-# LANGUAGE RankNTypes #-}

-- | Optics for the fields of a record: a lens for one that every constructor has, and otherwise a traversal.
module Control.Lens.TH
  ( makeLenses, makeLensesFor, makeLensesWith, makeClassy, makeClassyFor, makeFields, makeFieldsNoPrefix, makePrisms
  , makeClassyPrisms, makeWrapped, LensRules, lensRules, lensRulesFor, classyRules, camelCaseFields, defaultFieldRules
  , abbreviatedFields, classUnderscoreNoPrefixFields, lensField, lensClass, generateSignatures, createClass
  , simpleLenses, FieldNamer, DefName (..), underscoreNoPrefixNamer, mappingNamer, lookingupNamer, camelCaseNamer
  , abbreviatedNamer, classUnderscoreNoPrefixNamer
  ) where

import Control.Lens.Iso
import Control.Lens.Prism
import Control.Lens.TH.Rules
import Control.Lens.Type
import Control.Lens.Wrapped
import Control.Monad
import Data.List
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

data Field = Field {wanted :: DefName, label :: Name, fieldType :: Type, isEverywhere :: Bool}

opticName :: Field -> Name
opticName field = case wanted field of
  TopName name -> name
  MethodName _ name -> name

-- | A field @_name@ gives the optic @name@.
makeLenses :: Name -> Q [Dec]
makeLenses = makeOptics "makeLenses" lensRules

-- | Pairs of a field and its optic.
makeLensesFor :: [(String, String)] -> Name -> Q [Dec]
makeLensesFor = makeOptics "makeLensesFor" . lensRulesFor

makeLensesWith :: LensRules -> Name -> Q [Dec]
makeLensesWith = makeOptics "makeLensesWith"

-- | For a type @T@, a class @HasT@ of what contains one, with the lens @t@ and the optics of the fields as methods.
makeClassy :: Name -> Q [Dec]
makeClassy = makeOptics "makeClassy" classyRules

makeClassyFor :: String -> String -> [(String, String)] -> Name -> Q [Dec]
makeClassyFor className whole table =
  makeOptics "makeClassyFor" (lensRulesFor table) {classOf = const (Just (mkName className, mkName whole))}

-- | A field @_typeName@ or @typeName@ of @Type@ gives an instance of @HasName@. The class is declared if it is new.
makeFields :: Name -> Q [Dec]
makeFields = makeOptics "makeFields" camelCaseFields

makeFieldsNoPrefix :: Name -> Q [Dec]
makeFieldsNoPrefix = makeOptics "makeFieldsNoPrefix" classUnderscoreNoPrefixFields

makeOptics :: String -> LensRules -> Name -> Q [Dec]
makeOptics asker rules name = do
  record <- reifyDeclared asker name
  let fields = fieldsOf (namer rules) record
  case classOf rules name of
    Just names -> classOfOwners rules record names fields
    Nothing -> fmap concat . forM fields $ \field -> case wanted field of
      TopName _ -> plainOptic rules record field
      MethodName className _ -> fieldInstance rules record className field

define :: Name -> Exp -> Dec
define name body = ValD (VarP name) (NormalB body) []

simpleType :: Field -> Type -> Type -> Type
simpleType field whole part = applyType (ConT (if isEverywhere field then ''Lens' else ''Traversal')) [whole, part]

plainOptic :: LensRules -> Declared -> Field -> Q [Dec]
plainOptic rules record field = do
  signature <-
    if isSimple rules
      then return (quantified (simpleType field (declaredType record) (fieldType field)))
      else opticType record field
  -- As a function's equation, it stays general where it has no signature.
  LamE parameters body <- opticBody record field
  return ([SigD (opticName field) signature | hasSignatures rules]
    ++ [FunD (opticName field) [Clause parameters (NormalB body) []]])

-- | A class of what holds a value of the type, which determines the type's parameters, and the type's own instance.
ownerClass :: Declared -> Name -> Name -> Name -> [Dec] -> [Dec]
ownerClass record owner className whole methods =
  [ ClassD [] className [asParameter (PlainTV binder ()) | binder <- owner : parameters]
      [FunDep [owner] parameters | not (null parameters)] methods
  , InstanceD Nothing [] (applyType (ConT className) (declaredType record : map VarT parameters))
      [define whole (VarE 'id)]
  ]
 where
  parameters = map binderName (declaredParameters record)

classOfOwners :: LensRules -> Declared -> (Name, Name) -> [Field] -> Q [Dec]
classOfOwners rules record (className, whole) fields = do
  owner <- newName "c"
  methods <- forM fields $ \field -> do
    body <- opticBody record field
    return
      [ SigD (opticName field) (simpleType field (VarT owner) (fieldType field))
      , define (opticName field) (applyExp (VarE '(.)) [VarE whole, body])
      ]
  let signature = SigD whole (applyType (ConT ''Lens') [VarT owner, declaredType record])
  return (drop (if hasClass rules then 0 else 1) (ownerClass record owner className whole (signature : concat methods)))

fieldInstance :: LensRules -> Declared -> Name -> Field -> Q [Dec]
fieldInstance rules record className field = do
  [s, a] <- traverse newName ["s", "a"]
  body <- opticBody record field
  known <- lookupTypeName (nameBase className)
  let declaration = ClassD [] className [asParameter (PlainTV binder ()) | binder <- [s, a]] [FunDep [s] [a]]
        [SigD (opticName field) (simpleType field (VarT s) (VarT a))]
      instanceHead = applyType (ConT className) [declaredType record, fieldType field]
  return ([declaration | hasClass rules, null known] ++ [InstanceD Nothing [] instanceHead [define (opticName field) body]])

makeWrapped :: Name -> Q [Dec]
makeWrapped name = do
  whole <- reifyDeclared "makeWrapped" name
  [part, other] <- traverse newName ["part", "t"]
  renaming <- forM (map binderName (declaredParameters whole)) (\old -> (,) old . VarT <$> newName (nameBase old))
  case declaredConstructors whole of
    [constructor] | [inner] <- fieldTypes constructor -> do
      let self = declaredType whole
          unwrap = LamE [constructorPattern (constructorName constructor) [VarP part]] (VarE part)
      return
        [ InstanceD Nothing [applyType EqualityT [VarT other, substitute renaming self]]
            (applyType (ConT ''Rewrapped) [self, VarT other]) []
        , InstanceD Nothing [] (AppT (ConT ''Wrapped) self)
            [ TySynInstD (TySynEqn Nothing (AppT (ConT ''Unwrapped) self) inner)
            , define '_Wrapped' (applyExp (VarE 'iso) [unwrap, ConE (constructorName constructor)])
            ]
        ]
    _ -> fail ("makeWrapped: `" ++ nameBase name ++ "` must have one constructor with one field")

-- | For a type @T@, a class @AsT@ of what may be one, with the prism @_T@ and those of the constructors as methods.
makeClassyPrisms :: Name -> Q [Dec]
makeClassyPrisms name = do
  whole <- reifyDeclared "makeClassyPrisms" name
  owner <- newName "r"
  prisms <- prismsOf False whole
  let isShared = nameBase name `elem` map (nameBase . constructorName) (declaredConstructors whole)
      own = mkName ((if isShared then "__" else "_") ++ nameBase name)
      method optic focus = SigD optic (applyType (ConT ''Prism') [VarT owner, focus])
  return . ownerClass whole owner (mkName ("As" ++ nameBase name)) own $
    method own (declaredType whole)
      : concat [[method optic focus, define optic (applyExp (VarE '(.)) [VarE own, body])] | (optic, focus, body) <- prisms]

-- | A constructor @C@ gives the prism @_C@ onto the tuple of its fields, or the isomorphism if it is the only one.
makePrisms :: Name -> Q [Dec]
makePrisms name = do
  whole <- reifyDeclared "makePrisms" name
  let isAlone = length (declaredConstructors whole) == 1
      signature focus = applyType (ConT (if isAlone then ''Iso' else ''Prism')) [declaredType whole, focus]
  prisms <- prismsOf isAlone whole
  return (concat [[SigD optic (quantified (signature focus)), define optic body] | (optic, focus, body) <- prisms])

-- | The name, the focus and the definition of each.
prismsOf :: Bool -> Declared -> Q [(Name, Type, Exp)]
prismsOf isAlone whole =
  forM (filter (null . constructorBinders) (declaredConstructors whole)) $ \constructor -> do
    parts <- freshNames (length (constructorFields constructor)) "part"
    subject <- newName "s"
    let optic = mkName (prefixed (nameBase (constructorName constructor)))
        prefixed text = (if ":" `isPrefixOf` text then '.' else '_') : text
        tuple build items = case items of { [single] -> single; _ -> build items }
        focus = tuple (applyType (TupleT (length parts))) (fieldTypes constructor)
        built = LamE [tuple TupP (map VarP parts)] (applyExp (ConE (constructorName constructor)) (map VarE parts))
        taken wrap = Match (constructorPattern (constructorName constructor) (map VarP parts))
          (NormalB (wrap (tuple (TupE . map Just) (map VarE parts)))) []
        matching = LamE [VarP subject] . CaseE (VarE subject)
        body
          | isAlone = applyExp (VarE 'iso) [matching [taken id], built]
          | otherwise =
              applyExp (VarE 'prism')
                [built, matching [taken (AppE (ConE 'Just)), Match WildP (NormalB (ConE 'Nothing)) []]]
    return (optic, focus, body)

labelledFields :: Constructor -> [(Name, Type)]
labelledFields constructor = zip (constructorLabels constructor) (fieldTypes constructor)

-- | A field that is polymorphic or has an existential type can have no optic.
fieldsOf :: FieldNamer -> Declared -> [Field]
fieldsOf naming record =
  [ Field optic name t (all (elem name . constructorLabels) constructors)
  | (name, t) <- nubBy (\a b -> fst a == fst b) (concatMap labelledFields constructors)
  , null (boundAtTop t), all (`elem` map binderName (declaredParameters record)) (freeVariables t)
  , optic <- naming (declaredName record) (nub (concatMap constructorLabels constructors)) name
  ]
 where
  constructors = declaredConstructors record

-- | An optic can change each parameter that only its field mentions, unless a family hides it.
opticType :: Declared -> Field -> Q Type
opticType record field = do
  let elsewhere =
        [ t | constructor <- declaredConstructors record
        , (name, t) <- zip (map Just (constructorLabels constructor) ++ repeat Nothing) (fieldTypes constructor)
        , name /= Just (label field)
        ]
      own = freeVariables (fieldType field) \\ concatMap freeVariables elsewhere
  fixed <- if null own then return [] else expandSynonyms (fieldType field) >>= underFamilies
  renaming <- forM (own \\ fixed) (\name -> (,) name . VarT <$> newName (nameBase name))
  let changed t = [t, substitute renaming t]
      synonym = if isEverywhere field then ''Lens else ''Traversal
      optic = applyType (ConT synonym) (changed (declaredType record) ++ changed (fieldType field))
  return (quantified optic)

underFamilies :: Type -> Q [Name]
underFamilies whole = case splitApplication whole of
  (ConT name, arguments) -> reify name >>= \info -> case info of
    FamilyI _ _ -> return (freeVariables whole)
    _ -> foldMap underFamilies arguments
  _ -> foldMapType underFamilies whole

opticBody :: Declared -> Field -> Q Exp
opticBody record field = do
  [visit, whole, new] <- traverse newName ["f", "s", "new"]
  alternatives <- forM (declaredConstructors record) $ \constructor -> do
    parts <- freshNames (length (constructorFields constructor)) "part"
    let rebuilt = applyExp (ConE (constructorName constructor)) . map VarE
        body = case lookup (label field) (zip (constructorLabels constructor) parts) of
          Nothing -> AppE (VarE 'pure) (rebuilt parts)
          Just old ->
            let updated = rebuilt [if part == old then new else part | part <- parts]
             in applyExp (VarE 'fmap) [LamE [VarP new] updated, AppE (VarE visit) (VarE old)]
    return (Match (constructorPattern (constructorName constructor) (map VarP parts)) (NormalB body) [])
  return (LamE [VarP visit, VarP whole] (CaseE (VarE whole) alternatives))
