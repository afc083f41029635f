{-# LANGUAGE CPP #-}

-- | The lazy writer monad.
module Control.Monad.Trans.Writer where

import Control.Monad.Trans.Prelude

#define LAZILY(p) ~p
#include "writer.h"
