-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module Control.Concurrent (ThreadId, forkIO, killThread, threadDelay, module Control.Concurrent.MVar) where

import Control.Concurrent.MVar
import GHC.IO
import Prelude

data ThreadId
  deriving stock (Eq, Ord, Show)

forkIO :: IO () -> IO ThreadId
killThread :: ThreadId -> IO ()
threadDelay :: Int -> IO ()

forkIO = unavailable "forkIO"
killThread = unavailable "killThread"
threadDelay = unavailable "threadDelay"
