{-# LANGUAGE FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Prelude
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.RWS as RWS
import Control.Monad.Trans.State (StateT, mapStateT)
import Control.Monad.Trans.Writer (WriterT, mapWriterT)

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

instance (Monoid w, Monad m) => MonadReader r (RWS.RWST r w s m) where
  reader = RWS.reader
  local = RWS.local

instance MonadReader r m => MonadReader r (StateT s m) where
  ask = lift ask
  local = mapStateT . local

instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m) where
  ask = lift ask
  local = mapWriterT . local

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local = mapMaybeT . local

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local = mapExceptT . local

instance MonadReader r m => MonadReader r (ContT answer m) where
  ask = lift ask
  local f action = ContT (\continue -> ask >>= \outer -> local f (runContT action (local (const outer) . continue)))

deriving newtype instance MonadReader r m => MonadReader r (IdentityT m)
