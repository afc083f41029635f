{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, PolyKinds #-}

module GHC.Records (HasField (..)) where

import GHC.Types

class HasField (x :: Symbol) r a | x r -> a where
  getField :: r -> a
