{-# LANGUAGE PatternSynonyms #-}

-- | What a design gets when it imports "GHC.Prim".
module GHC.Prim.Whole (module Exported) where

import GHC.Prim as Exported
import GHC.Unboxed as Exported hiding
  (RuntimeRep (..), isTrue#, pattern C#, pattern D#, pattern F#, pattern I#, pattern W#)
