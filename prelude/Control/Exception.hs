-- | The part that needs no way to catch an exception.
module Control.Exception (assert, evaluate) where

import GHC.Base
import GHC.IO

evaluate :: a -> IO a
evaluate a = pure $! a
