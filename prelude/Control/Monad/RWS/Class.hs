{-# LANGUAGE CPP, FunctionalDependencies, UndecidableInstances #-}

module Control.Monad.RWS.Class (MonadRWS, module Exported) where

import Control.Monad.Reader.Class as Exported
import Control.Monad.State.Class as Exported
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Writer.Class as Exported
import Prelude
#include "../Trans/imports.h"

class (MonadReader r m, MonadWriter w m, MonadState s m) => MonadRWS r w s m | m -> r, m -> w, m -> s

instance MonadRWS r w s m => MonadRWS r w s (MaybeT m)
instance MonadRWS r w s m => MonadRWS r w s (ExceptT e m)

#define INSTANCES "../RWS/instances.h"
#include "../Trans/flavours.h"
