{-# LANGUAGE CPP #-}

-- | A strict monad of its own. Space leaks are no concern of hardware, so it passes no continuation.
module Control.Monad.Trans.Writer.CPS where

import Control.Monad.Trans.Prelude

#define LAZILY(p) p
#include "../writer.h"

writerT :: m (a, w) -> WriterT w m a
writerT = WriterT
