-- The body of each flavour of the monad. LAZILY makes a pattern lazy, or leaves it alone.

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
  deriving stock Generic

type State s = StateT s Identity

runState :: State s a -> s -> (a, s)
runState action = runIdentity . runStateT action

evalState :: State s a -> s -> a
evalState action = fst . runState action

execState :: State s a -> s -> s
execState action = snd . runState action

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action = fmap (\ LAZILY((a, _)) -> a) . runStateT action

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action = fmap (\ LAZILY((_, s)) -> s) . runStateT action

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

#if MIN_VERSION_transformers(0,6,1)
modifyM :: Functor m => (s -> m s) -> StateT s m ()
modifyM f = StateT (fmap ((,) ()) . f)
#endif

-- | To leave restores the state of the start, and with the prime keeps that of the moment.
liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC inner body = StateT (\s -> inner (\leave -> runStateT (body (\a -> StateT (\_ -> leave (a, s)))) s))
liftCallCC' inner body = StateT (\s -> inner (\leave -> runStateT (body (\a -> StateT (\now -> leave (a, now)))) s))

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch inner action handler = StateT (\s -> inner (runStateT action s) (\e -> runStateT (handler e) s))

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen inner = mapStateT (fmap (\ LAZILY(((a, s), w)) -> ((a, w), s)) . inner)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass inner = mapStateT (inner . fmap (\ LAZILY(((a, f), s)) -> ((a, s), f)))

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (\ LAZILY((a, s)) -> (f a, s)))

instance Monad m => Applicative (StateT s m) where
  pure a = state (\s -> (a, s))
  (<*>) = ap
  (*>) = (>>)

instance Monad m => Monad (StateT s m) where
  action >>= next = StateT (\s -> runStateT action s >>= \ LAZILY((a, after)) -> runStateT (next a) after)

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
