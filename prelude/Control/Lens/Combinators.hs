{-# LANGUAGE CPP #-}

module Control.Lens.Combinators (module Control.Lens) where

import Control.Lens hiding
#include "operators.h"
