{-# LANGUAGE PatternSynonyms #-}

-- | What a design gets when it imports "GHC.Types".
module GHC.Types.Whole
  ( Bool (..), Ordering (..), Int (I#), Word (W#), Char (C#), Float (F#), Double (D#), IO, Type, Constraint, Symbol, Nat
  , Any, Coercible, type (~), type (~~), TYPE, RuntimeRep (..), isTrue#
  ) where

import Data.Type.Equality
import GHC.IO
import GHC.Types
import GHC.Unboxed
