{-# LANGUAGE FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.Error.Class (MonadError (..), liftEither) where

import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.RWS (RWST (..))
import Control.Monad.Trans.State (StateT (..))
import Control.Monad.Trans.Writer (WriterT (..))

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError e (Either e) where
  throwError = Left
  catchError outcome handler = either handler Right outcome

instance MonadError () Maybe where
  throwError () = Nothing
  catchError outcome handler = outcome <|> handler ()

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

instance MonadError e m => MonadError e (MaybeT m) where
  throwError = lift . throwError
  catchError (MaybeT action) handler = MaybeT (catchError action (runMaybeT . handler))

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError = lift . throwError
  catchError (ReaderT action) handler = ReaderT (\r -> catchError (action r) (\e -> runReaderT (handler e) r))

instance MonadError e m => MonadError e (StateT s m) where
  throwError = lift . throwError
  catchError (StateT action) handler = StateT (\s -> catchError (action s) (\e -> runStateT (handler e) s))

instance (Monoid w, MonadError e m) => MonadError e (WriterT w m) where
  throwError = lift . throwError
  catchError (WriterT action) handler = WriterT (catchError action (runWriterT . handler))

instance (Monoid w, MonadError e m) => MonadError e (RWST r w s m) where
  throwError = lift . throwError
  catchError (RWST action) handler = RWST (\r s -> catchError (action r s) (\e -> runRWST (handler e) r s))

deriving newtype instance MonadError e m => MonadError e (IdentityT m)
