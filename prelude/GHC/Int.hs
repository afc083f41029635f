{-# LANGUAGE PatternSynonyms #-}

module GHC.Int (module Data.Int, Int (I#)) where

import Data.Int
import GHC.Unboxed
