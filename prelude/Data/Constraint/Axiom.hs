{-# LANGUAGE PolyKinds #-}

module Data.Constraint.Axiom (axiom) where

import Data.Constraint
import GHC.Prim
import GHC.Types

-- | An equality taken on trust until its types are known.
axiom :: forall a b. Dict (a ~ b)
axiom = unsafeCoerce (Dict :: Dict (a ~ a))
