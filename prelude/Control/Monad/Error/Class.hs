{-# LANGUAGE CPP, FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.Error.Class where

import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe as Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader as Reader
#include "../Trans/imports.h"

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

#if MIN_VERSION_mtl(2,3,1)
tryError :: MonadError e m => m a -> m (Either e a)
tryError action = catchError (Right <$> action) (return . Left)

handleError :: MonadError e m => (e -> m a) -> m a -> m a
handleError = flip catchError

withError :: MonadError e m => (e -> e) -> m a -> m a
withError f = handleError (throwError . f)

mapError :: (MonadError e m, MonadError e' n) => (m (Either e a) -> n (Either e' b)) -> m a -> n b
mapError f action = f (tryError action) >>= liftEither

modifyError :: MonadError e' m => (e -> e') -> ExceptT e m a -> m a
modifyError f action = runExceptT (withExceptT f action) >>= liftEither
#endif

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
  catchError = Maybe.liftCatch catchError

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError = lift . throwError
  catchError = Reader.liftCatch catchError

deriving newtype instance MonadError e m => MonadError e (IdentityT m)

#define INSTANCES "../Error/instances.h"
#include "../Trans/flavours.h"
