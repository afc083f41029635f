-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module Control.Concurrent.MVar
  (MVar, newEmptyMVar, newMVar, takeMVar, readMVar, putMVar, tryTakeMVar, withMVar, modifyMVar, modifyMVar_) where

import GHC.IO
import Prelude

data MVar a
  deriving stock Eq

newEmptyMVar :: IO (MVar a)
newMVar :: a -> IO (MVar a)
takeMVar, readMVar :: MVar a -> IO a
putMVar :: MVar a -> a -> IO ()
tryTakeMVar :: MVar a -> IO (Maybe a)
withMVar :: MVar a -> (a -> IO b) -> IO b
modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()

newEmptyMVar = unavailable "newEmptyMVar"
newMVar = unavailable "newMVar"
takeMVar = unavailable "takeMVar"
readMVar = unavailable "readMVar"
putMVar = unavailable "putMVar"
tryTakeMVar = unavailable "tryTakeMVar"
withMVar = unavailable "withMVar"
modifyMVar = unavailable "modifyMVar"
modifyMVar_ = unavailable "modifyMVar_"
