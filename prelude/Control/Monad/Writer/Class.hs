{-# LANGUAGE FunctionalDependencies, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)
import qualified Control.Monad.Trans.RWS as RWS
import Control.Monad.Trans.State (StateT, mapStateT)
import qualified Control.Monad.Trans.Writer as Writer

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

instance (Monoid w, Monad m) => MonadWriter w (Writer.WriterT w m) where
  writer = Writer.writer
  listen = Writer.listen
  pass = Writer.pass

instance (Monoid w, Monad m) => MonadWriter w (RWS.RWST r w s m) where
  writer = RWS.writer
  listen = RWS.listen
  pass = RWS.pass

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  writer = lift . writer
  listen = mapReaderT listen
  pass = mapReaderT pass

instance MonadWriter w m => MonadWriter w (StateT s m) where
  writer = lift . writer
  listen = mapStateT (fmap swapSeconds . listen)
  pass = mapStateT (pass . fmap swapSeconds)

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  writer = lift . writer
  listen = mapMaybeT listenInside
  pass = mapMaybeT passInside

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  writer = lift . writer
  listen = mapExceptT listenInside
  pass = mapExceptT passInside

swapSeconds :: ((a, b), c) -> ((a, c), b)
swapSeconds ~((a, b), c) = ((a, c), b)

listenInside :: (MonadWriter w m, Functor f) => m (f a) -> m (f (a, w))
listenInside = fmap (\(outcome, w) -> fmap (\a -> (a, w)) outcome) . listen

passInside :: (MonadWriter w m, Traversable f) => m (f (a, w -> w)) -> m (f a)
passInside = pass . fmap (\outcome -> (fmap fst outcome, foldr (const . snd) id outcome))

deriving newtype instance MonadWriter w m => MonadWriter w (IdentityT m)
