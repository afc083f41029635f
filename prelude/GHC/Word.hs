{-# LANGUAGE PatternSynonyms #-}

module GHC.Word (module Data.Word, Word (W#)) where

import Data.Word
import GHC.Unboxed
