{-# LANGUAGE CPP #-}

-- | Reader, writer and state in one, strictly.
module Control.Monad.Trans.RWS.Strict where

import Control.Monad.Trans.Prelude

#define LAZILY(p) p
#include "../rws.h"
