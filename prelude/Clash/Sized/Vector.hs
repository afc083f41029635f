{-# LANGUAGE PatternSynonyms #-}

-- | Vectors whose length is part of their type.
module Clash.Sized.Vector
  ( Vec (Nil, Cons, (:>), (:<))
  , module Clash.Sized.Vector.Instances, module Clash.Sized.Vector.Structure, module Clash.Sized.Vector.Traversal
  ) where

import Clash.Sized.Vector.Instances
import Clash.Sized.Vector.Structure hiding (Selects)
import Clash.Sized.Vector.Traversal
import GHC.Types (Vec (..))
