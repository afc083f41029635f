{-# LANGUAGE CPP, DeriveTraversable #-}

module Control.Monad.Trans.Maybe where

import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Prelude
import Data.Maybe

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}
  deriving stock (Foldable, Traversable, Generic)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f = MaybeT . f . runMaybeT

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e = ExceptT . fmap (maybe (Left e) Right) . runMaybeT

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT = MaybeT . fmap (either (const Nothing) Just) . runExceptT

#if MIN_VERSION_transformers(0,6,0)
hoistMaybe :: Applicative m => Maybe b -> MaybeT m b
hoistMaybe = MaybeT . pure
#endif

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC inner body = MaybeT (inner (\leave -> runMaybeT (body (MaybeT . leave . Just))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch inner action handler = MaybeT (inner (runMaybeT action) (runMaybeT . handler))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen = mapMaybeT . listenInside

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass = mapMaybeT . passInside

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
