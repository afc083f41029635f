module Numeric.Natural (Natural) where

import Data.Int ()
import GHC.Types
