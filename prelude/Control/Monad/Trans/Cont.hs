module Control.Monad.Trans.Cont where

import Control.Monad.Trans.Prelude

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\continue -> Identity (f (runIdentity . continue)))

runCont :: Cont r a -> (a -> r) -> r
runCont action continue = runIdentity (runContT action (Identity . continue))

evalCont :: Cont r r -> r
evalCont = runIdentity . evalContT

evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont = mapContT . fmap

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f action = ContT (f . runContT action)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f action = cont (runCont action . f)

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f action = ContT (runContT action . f)

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\continue -> runContT (body (ContT . const . continue)) continue)

reset :: Cont r r -> Cont r' r
reset = resetT

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT = lift . evalContT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = shiftT (body . (runIdentity .))

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (evalContT . body)

liftLocal :: Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal current changed f action =
  ContT (\continue -> current >>= \outer -> changed f (runContT action (changed (const outer) . continue)))

instance Functor (ContT r m) where
  fmap = liftM

instance Applicative (ContT r m) where
  pure a = ContT ($ a)
  (<*>) = ap

instance Monad (ContT r m) where
  action >>= next = ContT (\continue -> runContT action (\a -> runContT (next a) continue))

instance MonadFail m => MonadFail (ContT r m) where
  fail = lift . fail

instance MonadTrans (ContT r) where
  lift action = ContT (action >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO = lift . liftIO
