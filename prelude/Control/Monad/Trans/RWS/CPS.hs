{-# LANGUAGE CPP #-}

-- | A strict monad of its own. Space leaks are no concern of hardware, so it passes no continuation.
module Control.Monad.Trans.RWS.CPS where

import Control.Monad.Trans.Prelude

#define LAZILY(p) p
#include "../rws.h"

rwsT :: (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT = RWST
