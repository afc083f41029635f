{-# LANGUAGE RankNTypes #-}

-- | Optics for the fields of a record: a lens for one that every constructor has, and otherwise a traversal.
module Control.Lens.TH (makeLenses, makeLensesFor, makeClassy, makeFields, makePrisms) where

import Control.Lens.Optic
import Control.Lens.Prism
import Control.Monad
import Data.Char
import Data.List
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

data Field = Field {opticName :: Name, label :: Name, fieldType :: Type, isEverywhere :: Bool}

-- | A field @_name@ gives the optic @name@.
makeLenses :: Name -> Q [Dec]
makeLenses = makeOptics "makeLenses" withoutUnderscore

-- | Pairs of a field and its optic.
makeLensesFor :: [(String, String)] -> Name -> Q [Dec]
makeLensesFor table = makeOptics "makeLensesFor" (\field -> [optic | (wanted, optic) <- table, wanted == field])

withoutUnderscore :: String -> [String]
withoutUnderscore field = [toLower first : rest | '_' : first : rest <- [field]]

makeOptics :: String -> (String -> [String]) -> Name -> Q [Dec]
makeOptics asker naming name = do
  record <- reifyDeclared asker name
  fmap concat . forM (fieldsOf naming record) $ \field -> do
    signature <- opticType record field
    body <- opticBody record field
    return [SigD (opticName field) signature, ValD (VarP (opticName field)) (NormalB body) []]

-- | For a type @T@, a class @HasT@ of what contains one, with the lens @t@ and the optics of the fields as methods.
makeClassy :: Name -> Q [Dec]
makeClassy name = do
  record <- reifyDeclared "makeClassy" name
  owner <- newName "c"
  let parameters = map binderName (declaredParameters record)
      className = mkName ("Has" ++ nameBase name)
      whole = mkName (over _head toLower (nameBase name))
      method optic synonym part = SigD optic (applyType (ConT synonym) [VarT owner, part])
      define optic body = ValD (VarP optic) (NormalB body) []
  methods <- forM (fieldsOf withoutUnderscore record) $ \field -> do
    body <- opticBody record field
    return
      [ method (opticName field) (if isEverywhere field then ''Lens' else ''Traversal') (fieldType field)
      , define (opticName field) (applyExp (VarE '(.)) [VarE whole, body])
      ]
  return
    [ ClassD [] className [asParameter (PlainTV binder ()) | binder <- owner : parameters]
        [FunDep [owner] parameters | not (null parameters)]
          (method whole ''Lens' (declaredType record) : concat methods)
    , InstanceD Nothing [] (applyType (ConT className) (declaredType record : map VarT parameters))
        [define whole (VarE 'id)]
    ]

-- | A field @_typeName@ or @typeName@ of @Type@ gives an instance of @HasName@. The class is declared if it is new.
makeFields :: Name -> Q [Dec]
makeFields name = do
  record <- reifyDeclared "makeFields" name
  let prefix = over _head toLower (nameBase name)
      naming field = [over _head toLower rest | Just rest@(_ : _) <- [stripPrefix prefix (dropWhile (== '_') field)]]
  fmap concat . forM (fieldsOf naming record) $ \field -> do
    [s, a] <- traverse newName ["s", "a"]
    body <- opticBody record field
    let className = "Has" ++ over _head toUpper (nameBase (opticName field))
        synonym = if isEverywhere field then ''Lens' else ''Traversal'
        declaration = ClassD [] (mkName className) [asParameter (PlainTV binder ()) | binder <- [s, a]] [FunDep [s] [a]]
          [SigD (opticName field) (applyType (ConT synonym) [VarT s, VarT a])]
        instanceHead = applyType (ConT (mkName className)) [declaredType record, fieldType field]
    known <- lookupTypeName className
    return ([declaration | null known]
      ++ [InstanceD Nothing [] instanceHead [ValD (VarP (opticName field)) (NormalB body) []]])

-- | A constructor @C@ gives the prism @_C@ onto the tuple of its fields, or the isomorphism if it is the only one.
makePrisms :: Name -> Q [Dec]
makePrisms name = do
  whole <- reifyDeclared "makePrisms" name
  let constructors = declaredConstructors whole
      isAlone = length constructors == 1
  fmap concat . forM (filter (null . constructorBinders) constructors) $ \constructor -> do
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
        signature = applyType (ConT (if isAlone then ''Iso' else ''Prism')) [declaredType whole, focus]
    return [SigD optic (quantified signature), ValD (VarP optic) (NormalB body) []]

_head :: Traversal' [a] a
_head f list = (++ drop 1 list) <$> traverse f (take 1 list)

labelledFields :: Constructor -> [(Name, Type)]
labelledFields constructor = zip (constructorLabels constructor) (fieldTypes constructor)

-- | A field that is polymorphic or has an existential type can have no optic.
fieldsOf :: (String -> [String]) -> Declared -> [Field]
fieldsOf naming record =
  [ Field (mkName optic) name t (all (elem name . constructorLabels) constructors)
  | (name, t) <- nubBy (\a b -> fst a == fst b) (concatMap labelledFields constructors)
  , null (boundAtTop t), all (`elem` map binderName (declaredParameters record)) (freeVariables t)
  , optic <- naming (nameBase name)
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
