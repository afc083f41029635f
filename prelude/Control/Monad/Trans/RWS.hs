{-# LANGUAGE CPP #-}

-- | Reader, writer and state in one, lazily.
module Control.Monad.Trans.RWS where

import Control.Monad.Trans.Prelude

#define LAZILY(p) ~p
#include "rws.h"
