{-# LANGUAGE CPP #-}

-- | The same maps, with functions that evaluate each value that they store.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Queries) where

import Data.Map.Internal (Set)
import Data.Map.Queries
#include "imports.h"
#include "types.h"
#define STORED (>>= (Just $!))
#include "updates.h"
#include "ordered.h"
