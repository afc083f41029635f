-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, atomicWriteIORef, modifyIORef, modifyIORef', atomicModifyIORef
  , atomicModifyIORef'
  ) where

import GHC.IO
import Prelude

data IORef a
  deriving stock Eq

newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a
writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b

newIORef = unavailable "newIORef"
readIORef = unavailable "readIORef"
writeIORef = unavailable "writeIORef"
atomicWriteIORef = unavailable "atomicWriteIORef"
modifyIORef = unavailable "modifyIORef"
modifyIORef' = unavailable "modifyIORef'"
atomicModifyIORef = unavailable "atomicModifyIORef"
atomicModifyIORef' = unavailable "atomicModifyIORef'"
