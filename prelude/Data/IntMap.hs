{-# LANGUAGE CPP #-}

-- | Maps from 'Int', whose values are lazy.
module Data.IntMap (module Data.IntMap, module Data.IntMap.Queries) where

import Data.IntMap.Queries
import Data.Map.Internal (IntSet)
#include "Map/imports.h"
#include "IntMap/types.h"
#define STORED id
#include "Map/updates.h"
