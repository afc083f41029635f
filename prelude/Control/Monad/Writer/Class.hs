{-# LANGUAGE CPP, FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Except as Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe as Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)
#include "../Trans/imports.h"

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(a, w) = a <$ tell w
  tell w = writer ((), w)
  {-# MINIMAL (writer | tell), listen, pass #-}

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f = fmap (fmap f) . listen

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f = pass . fmap (\a -> (a, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer = swap
  listen ~(w, a) = (w, (a, w))
  pass ~(w, (a, f)) = (f w, a)

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  writer = lift . writer
  listen = mapReaderT listen
  pass = mapReaderT pass

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  writer = lift . writer
  listen = Maybe.liftListen listen
  pass = Maybe.liftPass pass

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  writer = lift . writer
  listen = Except.liftListen listen
  pass = Except.liftPass pass

deriving newtype instance MonadWriter w m => MonadWriter w (IdentityT m)

#define INSTANCES "../Writer/instances.h"
#include "../Trans/flavours.h"
