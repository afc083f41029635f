module Control.Monad.Cont.Class (MonadCont (..)) where

import qualified Control.Monad.Trans.Cont as Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.RWS (RWST (..))
import Control.Monad.Trans.State (StateT (..))
import Control.Monad.Trans.Writer (WriterT (..))

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (MaybeT m) where
  callCC body = MaybeT (callCC (\leave -> runMaybeT (body (MaybeT . leave . Just))))

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC body = ExceptT (callCC (\leave -> runExceptT (body (ExceptT . leave . Right))))

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC body = ReaderT (\r -> callCC (\leave -> runReaderT (body (ReaderT . const . leave)) r))

instance (Monoid w, MonadCont m) => MonadCont (WriterT w m) where
  callCC body = WriterT (callCC (\leave -> runWriterT (body (\a -> WriterT (leave (a, mempty))))))

-- | To leave keeps the state of that moment.
instance MonadCont m => MonadCont (StateT s m) where
  callCC body = StateT (\s -> callCC (\leave -> runStateT (body (\a -> StateT (\now -> leave (a, now)))) s))

instance (Monoid w, MonadCont m) => MonadCont (RWST r w s m) where
  callCC body = RWST (\r s -> callCC (\leave -> runRWST (body (\a -> RWST (\_ now -> leave (a, now, mempty)))) r s))
