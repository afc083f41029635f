{-# LANGUAGE CPP, FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Cont (ContT, liftLocal)
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Prelude
import qualified Control.Monad.Trans.Reader as Reader
#include "../Trans/imports.h"

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader f = fmap f ask
  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a
asks = reader

instance MonadReader r ((->) r) where
  reader = id
  local f action = action . f

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  reader = Reader.reader
  local = Reader.local

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local = mapMaybeT . local

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local = mapExceptT . local

instance MonadReader r m => MonadReader r (ContT answer m) where
  ask = lift ask
  local = liftLocal ask local

deriving newtype instance MonadReader r m => MonadReader r (IdentityT m)

#define INSTANCES "../Reader/instances.h"
#include "../Trans/flavours.h"
