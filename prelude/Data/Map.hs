{-# LANGUAGE CPP #-}

-- | Ordered maps, for tables that are built at compile time. Their values are lazy.
module Data.Map (module Data.Map, module Data.Map.Queries) where

import Data.Map.Internal (Set)
import Data.Map.Queries
#include "Map/imports.h"
#include "Map/types.h"
#define STORED id
#include "Map/updates.h"
#include "Map/ordered.h"
