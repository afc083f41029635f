module System.IO.Unsafe (unsafePerformIO) where

import GHC.IO
