module Control.Monad.Trans.Maybe (MaybeT (..), mapMaybeT, maybeToExceptT, exceptToMaybeT) where

import Control.Monad.Trans.Except
import Control.Monad.Trans.Prelude
import Data.Maybe

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f = MaybeT . f . runMaybeT

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e = ExceptT . fmap (maybe (Left e) Right) . runMaybeT

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT = MaybeT . fmap (either (const Nothing) Just) . runExceptT

instance Functor m => Functor (MaybeT m) where
  fmap = mapMaybeT . fmap . fmap

instance Monad m => Applicative (MaybeT m) where
  pure = MaybeT . return . Just
  (<*>) = ap
  (*>) = (>>)

instance Monad m => Monad (MaybeT m) where
  MaybeT action >>= next = MaybeT (action >>= maybe (return Nothing) (runMaybeT . next))

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT first <|> MaybeT second = MaybeT (first >>= maybe second (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . fromJust))

instance MonadTrans MaybeT where
  lift = MaybeT . fmap Just

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO = lift . liftIO
