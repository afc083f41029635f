{-# LANGUAGE CPP #-}

-- | The same maps, with functions that evaluate each value that they store.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Queries) where

import Data.IntMap.Queries
import Data.Map.Internal (IntSet)
#include "../Map/imports.h"
#include "types.h"
#define STORED (>>= (Just $!))
#include "../Map/updates.h"
