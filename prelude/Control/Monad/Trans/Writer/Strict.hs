{-# LANGUAGE CPP #-}

-- | The strict writer monad.
module Control.Monad.Trans.Writer.Strict where

import Control.Monad.Trans.Prelude

#define LAZILY(p) p
#include "../writer.h"
