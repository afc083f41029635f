{-# LANGUAGE CPP, RankNTypes, RoleAnnotations #-}

-- | What code that runs at compile time can ask of the compiler.
module Language.Haskell.TH.Internal.Monad where

import Control.Applicative (liftA2)
import Control.Monad
import Control.Monad.IO.Class
import Data.Data (Data, Typeable)
import GHC.IO (unavailable)
import Language.Haskell.TH.Internal.Name
import Language.Haskell.TH.Internal.Tree
import Language.Haskell.TH.LanguageExtensions
import Prelude

class Monad m => Quote m where
  newName :: String -> m Name

class (MonadIO m, MonadFail m) => Quasi m where
  qNewName :: String -> m Name
  qReport :: Bool -> String -> m ()
  qRecover :: m a -> m a -> m a
  qLookupName :: Bool -> String -> m (Maybe Name)
  qReify :: Name -> m Info
  qReifyFixity :: Name -> m (Maybe Fixity)
  qReifyType :: Name -> m Type
  qReifyInstances :: Name -> [Type] -> m [Dec]
  qReifyRoles :: Name -> m [Role]
  qReifyAnnotations :: Data a => AnnLookup -> m [a]
  qReifyModule :: Module -> m ModuleInfo
  qReifyConStrictness :: Name -> m [DecidedStrictness]
  qLocation :: m Loc
  qRunIO :: IO a -> m a
  qRunIO = liftIO
  qAddDependentFile :: FilePath -> m ()
  qAddTempFile :: String -> m FilePath
  qAddTempFile _ = fail "a splice cannot write files"
  qAddTopDecls :: [Dec] -> m ()
  qAddForeignFilePath :: ForeignSrcLang -> String -> m ()
  qAddForeignFilePath _ _ = fail "foreign code means nothing in hardware"
  qAddModFinalizer :: Q () -> m ()
  qAddCorePlugin :: String -> m ()
  qAddCorePlugin _ = fail "a plugin for GHC means nothing in hardware"
  qGetQ :: Typeable a => m (Maybe a)
  qPutQ :: Typeable a => a -> m ()
  qIsExtEnabled :: Extension -> m Bool
  qExtsEnabled :: m [Extension]
#if MIN_VERSION_template_haskell(2,18,0)
  qPutDoc :: DocLoc -> String -> m ()
  qGetDoc :: DocLoc -> m (Maybe String)
  qGetPackageRoot :: m FilePath
#endif

-- | A host program may run a quote. It compiles, as the rest of such a program does.
instance Quote IO where
  newName = qNewName

instance Quasi IO where
  qNewName _ = unavailable "newName in IO"
  qReport isError message = (if isError then fail else putStrLn) message
  qRecover _ _ = needsCompiler "recover"
  qLookupName _ _ = needsCompiler "lookupName"
  qReify _ = needsCompiler "reify"
  qReifyFixity _ = needsCompiler "reifyFixity"
  qReifyType _ = needsCompiler "reifyType"
  qReifyInstances _ _ = needsCompiler "reifyInstances"
  qReifyRoles _ = needsCompiler "reifyRoles"
  qReifyAnnotations _ = needsCompiler "reifyAnnotations"
  qReifyModule _ = needsCompiler "reifyModule"
  qReifyConStrictness _ = needsCompiler "reifyConStrictness"
  qLocation = needsCompiler "location"
  qAddDependentFile _ = needsCompiler "addDependentFile"
  qAddTopDecls _ = needsCompiler "addTopDecls"
  qAddModFinalizer _ = needsCompiler "addModFinalizer"
  qGetQ = needsCompiler "getQ"
  qPutQ _ = needsCompiler "putQ"
  qIsExtEnabled _ = needsCompiler "isExtEnabled"
  qExtsEnabled = needsCompiler "extsEnabled"
#if MIN_VERSION_template_haskell(2,18,0)
  qPutDoc _ _ = needsCompiler "putDoc"
  qGetDoc _ = needsCompiler "getDoc"
  qGetPackageRoot = needsCompiler "getPackageRoot"
#endif

needsCompiler :: String -> IO a
needsCompiler action = fail ("`" ++ action ++ "` works only in a splice")

data ForeignSrcLang = LangC | LangCxx | LangObjc | LangObjcxx | LangAsm | RawObject
  deriving (Eq, Show)

newtype Q a = Q {unQ :: forall m. Quasi m => m a}

runQ :: Quasi m => Q a -> m a
runQ (Q action) = action

instance Functor Q where
  fmap f (Q action) = Q (fmap f action)

instance Applicative Q where
  pure a = Q (pure a)
  Q f <*> Q a = Q (f <*> a)
  liftA2 f (Q a) (Q b) = Q (liftA2 f a b)

instance Monad Q where
  Q action >>= next = Q (action >>= \a -> unQ (next a))

instance MonadFail Q where
  fail message = Q (fail message)

instance MonadIO Q where
  liftIO = runIO

instance Semigroup a => Semigroup (Q a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (Q a) where
  mempty = pure mempty

instance Quote Q where
  newName text = Q (qNewName text)

instance Quasi Q where
  qNewName = newName
  qReport = report
  qRecover = recover
  qLookupName = lookupName
  qReify = reify
  qReifyFixity = reifyFixity
  qReifyType = reifyType
  qReifyInstances = reifyInstances
  qReifyRoles = reifyRoles
  qReifyAnnotations = reifyAnnotations
  qReifyModule = reifyModule
  qReifyConStrictness = reifyConStrictness
  qLocation = location
  qAddDependentFile = addDependentFile
  qAddTopDecls = addTopDecls
  qAddModFinalizer = addModFinalizer
  qGetQ = getQ
  qPutQ = putQ
  qIsExtEnabled = isExtEnabled
  qExtsEnabled = extsEnabled
#if MIN_VERSION_template_haskell(2,18,0)
  qPutDoc = putDoc
  qGetDoc = getDoc
  qGetPackageRoot = getPackageRoot
#endif

report :: Bool -> String -> Q ()
report isError message = Q (qReport isError message)

reportError, reportWarning :: String -> Q ()
reportError = report True
reportWarning = report False

-- | The handler comes first.
recover :: Q a -> Q a -> Q a
recover (Q handler) (Q action) = Q (qRecover handler action)

lookupName :: Bool -> String -> Q (Maybe Name)
lookupName isType text = Q (qLookupName isType text)

lookupTypeName, lookupValueName :: String -> Q (Maybe Name)
lookupTypeName = lookupName True
lookupValueName = lookupName False

reify :: Name -> Q Info
reify name = Q (qReify name)

reifyFixity :: Name -> Q (Maybe Fixity)
reifyFixity name = Q (qReifyFixity name)

reifyType :: Name -> Q Type
reifyType name = Q (qReifyType name)

-- | The instances whose heads unify with the types. Their contexts are not looked at.
reifyInstances :: Name -> [Type] -> Q [InstanceDec]
reifyInstances name args = Q (qReifyInstances name args)

isInstance :: Name -> [Type] -> Q Bool
isInstance name args = not . null <$> reifyInstances name args

reifyRoles :: Name -> Q [Role]
reifyRoles name = Q (qReifyRoles name)

reifyAnnotations :: Data a => AnnLookup -> Q [a]
reifyAnnotations target = Q (qReifyAnnotations target)

reifyModule :: Module -> Q ModuleInfo
reifyModule wanted = Q (qReifyModule wanted)

reifyConStrictness :: Name -> Q [DecidedStrictness]
reifyConStrictness name = Q (qReifyConStrictness name)

location :: Q Loc
location = Q qLocation

runIO :: IO a -> Q a
runIO action = Q (qRunIO action)

addDependentFile :: FilePath -> Q ()
addDependentFile path = Q (qAddDependentFile path)

addTempFile :: String -> Q FilePath
addTempFile suffix = Q (qAddTempFile suffix)

addTopDecls :: [Dec] -> Q ()
addTopDecls declarations = Q (qAddTopDecls declarations)

addForeignFile, addForeignSource, addForeignFilePath :: ForeignSrcLang -> String -> Q ()
addForeignFile = addForeignFilePath
addForeignSource = addForeignFilePath
addForeignFilePath language path = Q (qAddForeignFilePath language path)

addModFinalizer :: Q () -> Q ()
addModFinalizer action = Q (qAddModFinalizer action)

addCorePlugin :: String -> Q ()
addCorePlugin plugin = Q (qAddCorePlugin plugin)

getQ :: Typeable a => Q (Maybe a)
getQ = Q qGetQ

putQ :: Typeable a => a -> Q ()
putQ value = Q (qPutQ value)

isExtEnabled :: Extension -> Q Bool
isExtEnabled extension = Q (qIsExtEnabled extension)

extsEnabled :: Q [Extension]
extsEnabled = Q qExtsEnabled

#if MIN_VERSION_template_haskell(2,18,0)
putDoc :: DocLoc -> String -> Q ()
putDoc place text = Q (qPutDoc place text)

-- | What 'putDoc' said in this module. Comments are not kept.
getDoc :: DocLoc -> Q (Maybe String)
getDoc place = Q (qGetDoc place)

-- | A relative path is looked for in the project's folders, so the root is the current one.
getPackageRoot :: Q FilePath
getPackageRoot = Q qGetPackageRoot

makeRelativeToProject :: FilePath -> Q FilePath
makeRelativeToProject path@('/' : _) = pure path
makeRelativeToProject path = (\root -> root ++ '/' : path) <$> getPackageRoot

-- | As a splice it ends a group of declarations.
newDeclarationGroup :: Q [Dec]
newDeclarationGroup = pure []
#endif

sequenceQ :: Monad m => [m a] -> m [a]
sequenceQ = sequence

-- * Typed code

type role TExp nominal
newtype TExp a = TExp {unType :: Exp}

newtype Code m a = Code {examineCode :: m (TExp a)}

unTypeQ :: Quote m => m (TExp a) -> m Exp
unTypeQ = fmap unType

unsafeTExpCoerce :: Quote m => m Exp -> m (TExp a)
unsafeTExpCoerce = fmap TExp

unTypeCode :: Quote m => Code m a -> m Exp
unTypeCode = unTypeQ . examineCode

unsafeCodeCoerce :: Quote m => m Exp -> Code m a
unsafeCodeCoerce = Code . unsafeTExpCoerce

liftCode :: m (TExp a) -> Code m a
liftCode = Code

hoistCode :: Monad m => (forall x. m x -> n x) -> Code m a -> Code n a
hoistCode f (Code action) = Code (f action)

bindCode :: Monad m => m a -> (a -> Code m b) -> Code m b
bindCode action next = Code (action >>= examineCode . next)

bindCode_ :: Monad m => m a -> Code m b -> Code m b
bindCode_ action = bindCode action . const

joinCode :: Monad m => m (Code m a) -> Code m a
joinCode action = bindCode action id
