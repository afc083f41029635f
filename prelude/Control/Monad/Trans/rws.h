-- The body of each flavour of the monad. LAZILY makes a pattern lazy, or leaves it alone.

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}
  deriving stock Generic

type RWS r w s = RWST r w s Identity

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\r -> Identity . step r)

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action r = runIdentity . runRWST action r

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action r = runIdentity . evalRWST action r

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action r = runIdentity . execRWST action r

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r = fmap (\ LAZILY((a, _, w)) -> (a, w)) . runRWST action r

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r = fmap (\ LAZILY((_, s, w)) -> (s, w)) . runRWST action r

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS = mapRWST . fmap

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f action = RWST (\r -> f . runRWST action r)

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f action = RWST (\r -> uncurry (runRWST action) . f r)

reader, asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader f = RWST (\r s -> return (f r, s, mempty))
asks = reader

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader id

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f action = RWST (runRWST action . f)

writer :: Monad m => (a, w) -> RWST r w s m a
writer (a, w) = RWST (\_ s -> return (a, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (fmap (\ LAZILY((a, s, w)) -> ((a, f w), s, w)))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (fmap (\ LAZILY(((a, f), s, w)) -> (a, s, f w)))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (fmap (\ LAZILY((a, s, w)) -> (a, s, f w)))

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ s -> let (a, after) = step s in return (a, after, mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = state (\s -> (f s, s))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put = modify . const

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = state (\s -> ((), f s))

-- | To leave restores the state of the start, and with the prime keeps that of the moment.
liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC inner body = RWST $ \r s -> inner $ \leave -> runRWST (body (\a -> RWST (\_ _ -> leave (a, s, mempty)))) r s
liftCallCC' inner body =
  RWST $ \r s -> inner $ \leave -> runRWST (body (\a -> RWST (\_ now -> leave (a, now, mempty)))) r s

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch inner action handler = RWST (\r s -> inner (runRWST action r s) (\e -> runRWST (handler e) r s))

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ LAZILY((a, s, w)) -> (f a, s, w)))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure = reader . const
  (<*>) = ap
  (*>) = (>>)

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  action >>= next = RWST $ \r s ->
    runRWST action r s >>= \ LAZILY((a, after, w)) -> runRWST (censor (w <>) (next a)) r after

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = lift mzero
  RWST first <|> RWST second = RWST (\r s -> first r s `mplus` second r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail = lift . fail

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\ ~(a, _, _) -> runRWST (f a) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ s -> fmap (\a -> (a, s, mempty)) action)

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO
