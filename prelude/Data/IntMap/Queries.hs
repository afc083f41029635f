{-# LANGUAGE CPP #-}

-- | What lazy and strict maps from 'Int' share.
module Data.IntMap.Queries (module Data.IntMap.Queries, IntMap, Key) where

import Data.Map.Internal (IntMap, IntSet, Key)
#include "../Map/imports.h"
#include "types.h"
#include "../Map/queries.h"
