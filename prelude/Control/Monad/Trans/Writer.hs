{-# LANGUAGE CPP #-}

-- | The lazy writer monad.
module Control.Monad.Trans.Writer where

import Control.Monad.Trans.Prelude

#define LAZILY ~
#include "writer.h"
