{-# LANGUAGE AllowAmbiguousTypes, MultiParamTypeClasses #-}

module GHC.OverloadedLabels (IsLabel (..)) where

import GHC.Types

class IsLabel (x :: Symbol) a where
  fromLabel :: a
