{-# LANGUAGE CPP, FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader (ReaderT)
#include "../Trans/imports.h"

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (const ((), s))
  state step = get >>= \s -> let (a, after) = step s in a <$ put after
  {-# MINIMAL state | get, put #-}

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s

gets :: MonadState s m => (s -> a) -> m a
gets f = fmap f get

instance MonadState s m => MonadState s (ReaderT r m) where
  state = lift . state

instance MonadState s m => MonadState s (MaybeT m) where
  state = lift . state

instance MonadState s m => MonadState s (ExceptT e m) where
  state = lift . state

instance MonadState s m => MonadState s (ContT r m) where
  state = lift . state

deriving newtype instance MonadState s m => MonadState s (IdentityT m)

#define INSTANCES "../State/instances.h"
#include "../Trans/flavours.h"
