module Data.Coerce (Coercible, coerce) where

import GHC.Prim
import GHC.Types
