{-# LANGUAGE CPP #-}

-- | The lazy state monad.
module Control.Monad.Trans.State where

import Control.Monad.Trans.Prelude

#define LAZILY(p) ~p
#include "state.h"
