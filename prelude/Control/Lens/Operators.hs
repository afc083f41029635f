{-# LANGUAGE CPP #-}

module Control.Lens.Operators (module Control.Lens) where

import Control.Lens
#include "operators.h"
