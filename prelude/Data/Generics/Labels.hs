{-# LANGUAGE GADTs, UndecidableInstances #-}

-- | With @OverloadedLabels@, @#name@ is the lens of a record's field.
module Data.Generics.Labels () where

import Data.Generics.Product.Fields
import GHC.OverloadedLabels
import GHC.Types (type (~))
import Prelude

instance (Functor f, HasField' name s a, visit ~ (a -> f a), whole ~ (s -> f s)) => IsLabel name (visit -> whole) where
  fromLabel = field' @name
