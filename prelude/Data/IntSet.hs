{-# LANGUAGE CPP #-}

module Data.IntSet (module Data.IntSet, IntSet, Key) where

import qualified Data.Map as Map
import Data.Map.Internal (IntSet, Key)
#include "Map/imports.h"

#define SET(a) IntSet
#define KEY(a) Key
#define WRAP Keyed.IntSet
#include "Map/sets.h"
