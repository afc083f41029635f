{-# LANGUAGE CPP #-}

module Control.Monad.Cont.Class (MonadCont (..)) where

import qualified Control.Monad.Trans.Cont as Cont
import Control.Monad.Trans.Except as Except
import Control.Monad.Trans.Maybe as Maybe
import Control.Monad.Trans.Prelude
import Control.Monad.Trans.Reader as Reader
#include "../Trans/imports.h"

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (MaybeT m) where
  callCC = Maybe.liftCallCC callCC

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC = Except.liftCallCC callCC

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC = Reader.liftCallCC callCC

#define INSTANCES "../Cont/instances.h"
#include "../Trans/flavours.h"
