{-# LANGUAGE CPP #-}

-- | The strict state monad.
module Control.Monad.Trans.State.Strict where

import Control.Monad.Trans.Prelude

#define LAZILY(p) p
#include "../state.h"
