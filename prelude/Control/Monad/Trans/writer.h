-- The body of each flavour of the monad. LAZILY makes a pattern lazy, or leaves it alone.

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}
  deriving stock Generic

type Writer w = WriterT w Identity

runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Writer w a -> w
execWriter = snd . runWriter

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT = fmap snd . runWriterT

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter = mapWriterT . fmap

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f = WriterT . f . runWriterT

writer :: Monad m => (a, w) -> WriterT w m a
writer = WriterT . return

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\ LAZILY((a, w)) -> ((a, f w), w)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (fmap (\ LAZILY(((a, f), w)) -> (a, f w)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\ LAZILY((a, w)) -> (a, f w)))

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC inner body = WriterT (inner (\leave -> runWriterT (body (\a -> WriterT (leave (a, mempty))))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch inner action handler = WriterT (inner (runWriterT action) (runWriterT . handler))

instance Foldable m => Foldable (WriterT w m) where
  foldMap f = foldMap (f . fst) . runWriterT

instance Traversable m => Traversable (WriterT w m) where
  traverse f = fmap WriterT . traverse (\(a, w) -> (\b -> (b, w)) <$> f a) . runWriterT

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ LAZILY((a, w)) -> (f a, w)))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  WriterT first <*> WriterT second = WriterT (liftA2 (\ LAZILY((f, w)) LAZILY((a, w')) -> (f a, w <> w')) first second)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  WriterT action >>= next = WriterT (action >>= \ LAZILY((a, w)) -> runWriterT (censor (w <>) (next a)))

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT first <|> WriterT second = WriterT (first <|> second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail = lift . fail

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift = WriterT . fmap (\a -> (a, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO = lift . liftIO
