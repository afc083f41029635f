{-# LANGUAGE CPP, DeriveTraversable #-}

module Control.Monad.Trans.Except where

import Control.Monad.Trans.Prelude

newtype ExceptT e m a = ExceptT (m (Either e a))
  deriving stock (Foldable, Traversable, Generic)

type Except e = ExceptT e Identity

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . return

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept = mapExceptT . fmap

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f = ExceptT . f . runExceptT

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE (ExceptT action) handler = ExceptT (action >>= either (runExceptT . handler) (return . Right))

#if MIN_VERSION_transformers(0,6,0)
handleE :: Monad m => (e -> ExceptT e' m a) -> ExceptT e m a -> ExceptT e' m a
handleE = flip catchE

tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
tryE = lift . runExceptT

finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
finallyE action closing = tryE action >>= \outcome -> closing >> except outcome
#endif

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC inner body = ExceptT (inner (\leave -> runExceptT (body (ExceptT . leave . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen = mapExceptT . listenInside

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass = mapExceptT . passInside

instance Functor m => Functor (ExceptT e m) where
  fmap = mapExceptT . fmap . fmap

instance Monad m => Applicative (ExceptT e m) where
  pure = except . Right
  (<*>) = ap
  (*>) = (>>)

instance Monad m => Monad (ExceptT e m) where
  ExceptT action >>= next = ExceptT (action >>= either (return . Left) (runExceptT . next))

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = catchE first (\e -> withExceptT (e <>) second)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFail m => MonadFail (ExceptT e m) where
  fail = lift . fail

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either (const (error "mfix ExceptT: Left")) id))

instance MonadTrans (ExceptT e) where
  lift = ExceptT . fmap Right

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO
