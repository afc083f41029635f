module Control.Monad.Trans.Reader where

import Control.Monad.Trans.Prelude

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}
  deriving stock Generic

type Reader r = ReaderT r Identity

runReader :: Reader r a -> r -> a
runReader action = runIdentity . runReaderT action

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f action = ReaderT (f . runReaderT action)

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f action = ReaderT (runReaderT action . f)

reader, asks :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (return . f)
asks = reader

ask :: Monad m => ReaderT r m r
ask = reader id

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC inner body = ReaderT (\r -> inner (\leave -> runReaderT (body (ReaderT . const . leave)) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch inner action handler = ReaderT (\r -> inner (runReaderT action r) (\e -> runReaderT (handler e) r))

instance Functor m => Functor (ReaderT r m) where
  fmap = mapReaderT . fmap

instance Applicative m => Applicative (ReaderT r m) where
  pure = ReaderT . const . pure
  ReaderT f <*> ReaderT a = ReaderT (\r -> f r <*> a r)

instance Monad m => Monad (ReaderT r m) where
  action >>= next = ReaderT (\r -> runReaderT action r >>= \a -> runReaderT (next a) r)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (const empty)
  ReaderT first <|> ReaderT second = ReaderT (\r -> first r <|> second r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = lift . fail

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\a -> runReaderT (f a) r))

instance MonadTrans (ReaderT r) where
  lift = ReaderT . const

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO
