-- | The lazy state monad. It serves as the strict one too, which differs only where that one is undefined.
module Control.Monad.Trans.State where

import Control.Monad.Trans.Prelude

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

runState :: State s a -> s -> (a, s)
runState action = runIdentity . runStateT action

evalState :: State s a -> s -> a
evalState action = fst . runState action

execState :: State s a -> s -> s
execState action = snd . runState action

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action = fmap fst . runStateT action

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action = fmap snd . runStateT action

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState = mapStateT . fmap

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f action = StateT (f . runStateT action)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f action = StateT (runStateT action . f)

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (return . step)

get :: Monad m => StateT s m s
get = gets id

gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))

put :: Monad m => s -> StateT s m ()
put = modify . const

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (\ ~(a, s) -> (f a, s)))

instance Monad m => Applicative (StateT s m) where
  pure a = state (\s -> (a, s))
  (<*>) = ap
  (*>) = (>>)

instance Monad m => Monad (StateT s m) where
  action >>= next = StateT (\s -> runStateT action s >>= \ ~(a, after) -> runStateT (next a) after)

instance MonadPlus m => Alternative (StateT s m) where
  empty = lift mzero
  StateT first <|> StateT second = StateT (\s -> first s `mplus` second s)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFail m => MonadFail (StateT s m) where
  fail = lift . fail

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\result -> runStateT (f (fst result)) s))

instance MonadTrans (StateT s) where
  lift action = StateT (\s -> fmap (\a -> (a, s)) action)

instance MonadIO m => MonadIO (StateT s m) where
  liftIO = lift . liftIO
