module Unsafe.Coerce (unsafeCoerce) where

import GHC.Prim
