{-# LANGUAGE CPP, GeneralizedNewtypeDeriving #-}

-- | Monads that know of declarations which are not spliced yet.
module Language.Haskell.TH.Desugar.Monad (DsMonad (..), DsM (..), withLocalDeclarations, Scoped (..)) where

import Control.Monad.Trans
import Control.Monad.Trans.Reader
import Language.Haskell.TH.Syntax hiding (lift)
import Prelude

class Quasi m => DsMonad m where
  localDeclarations :: m [Dec]

instance DsMonad Q where
  localDeclarations = return []

newtype DsM q a = DsM (Scoped [Dec] q a)
  deriving newtype (Functor, Applicative, Monad, MonadFail, MonadIO, Quasi, Quote)

instance MonadTrans DsM where
  lift = DsM . Scoped . lift

instance Quasi q => DsMonad (DsM q) where
  localDeclarations = DsM (Scoped ask)

withLocalDeclarations :: DsMonad q => [Dec] -> DsM q a -> q a
withLocalDeclarations added (DsM (Scoped action)) = localDeclarations >>= runReaderT action . (++ added)

-- | A monad of splices, with an environment.
newtype Scoped env q a = Scoped {runScoped :: ReaderT env q a}
  deriving newtype (Functor, Applicative, Monad, MonadFail, MonadIO)

passed :: Quasi q => Q a -> Scoped env q a
passed = Scoped . lift . runQ

instance Quasi q => Quote (Scoped env q) where
  newName = qNewName

instance Quasi q => Quasi (Scoped env q) where
  qRecover (Scoped handler) (Scoped action) =
    Scoped (ReaderT (\env -> qRecover (runReaderT handler env) (runReaderT action env)))
  qNewName = passed . qNewName
  qReify = passed . qReify
  qReifyFixity = passed . qReifyFixity
  qReifyType = passed . qReifyType
  qReifyRoles = passed . qReifyRoles
  qReifyAnnotations = passed . qReifyAnnotations
  qReifyModule = passed . qReifyModule
  qReifyConStrictness = passed . qReifyConStrictness
  qAddDependentFile = passed . qAddDependentFile
  qAddTopDecls = passed . qAddTopDecls
  qAddModFinalizer = passed . qAddModFinalizer
  qPutQ = passed . qPutQ
  qIsExtEnabled = passed . qIsExtEnabled
  qReport first = passed . qReport first
  qLookupName first = passed . qLookupName first
  qReifyInstances first = passed . qReifyInstances first
  qLocation = passed qLocation
  qGetQ = passed qGetQ
  qExtsEnabled = passed qExtsEnabled
#if MIN_VERSION_template_haskell(2,18,0)
  qPutDoc place = passed . qPutDoc place
  qGetDoc = passed . qGetDoc
  qGetPackageRoot = passed qGetPackageRoot
#endif
