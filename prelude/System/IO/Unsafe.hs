module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import GHC.IO
import Prelude

unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO = unsafePerformIO

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO = pure . unsafePerformIO
