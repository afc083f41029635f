-- | A writer that can read what has been written so far.
module Control.Monad.Trans.Accum where

import Control.Monad.Trans.Prelude

newtype AccumT w m a = AccumT (w -> m (a, w))

type Accum w = AccumT w Identity

runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT run) = run

runAccum :: Accum w a -> w -> (a, w)
runAccum action = runIdentity . runAccumT action

execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT action = fmap snd . runAccumT action

evalAccumT :: Monad m => AccumT w m a -> w -> m a
evalAccumT action = fmap fst . runAccumT action

execAccum :: Accum w a -> w -> w
execAccum action = snd . runAccum action

evalAccum :: Accum w a -> w -> a
evalAccum action = fst . runAccum action

mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT f action = AccumT (f . runAccumT action)

mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum = mapAccumT . fmap

accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum f = AccumT (return . f)

look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks f = accum (\w -> (f w, mempty))

add :: Monad m => w -> AccumT w m ()
add w = accum (const ((), w))

instance Functor m => Functor (AccumT w m) where
  fmap f = mapAccumT (fmap (\ ~(a, w) -> (f a, w)))

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure = looks . const
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  action >>= next = AccumT $ \before -> do
    ~(a, first) <- runAccumT action before
    ~(b, second) <- runAccumT (next a) (before <> first)
    return (b, first <> second)

instance Monoid w => MonadTrans (AccumT w) where
  lift action = AccumT (const (fmap (\a -> (a, mempty)) action))
