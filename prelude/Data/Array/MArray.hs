module Data.Array.MArray
  ( MArray (..), module Data.Ix, newListArray, readArray, writeArray, modifyArray, getElems, getAssocs, mapArray, freeze
  , thaw
  ) where

import Control.Monad
import Data.Array
import Data.Ix
import Prelude

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  newArray_ limits = newArray limits (error "MArray: undefined array element")
  {-# MINIMAL getBounds, newArray, unsafeRead, unsafeWrite #-}

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits items = do
  table <- newArray_ limits
  zipWithM_ (unsafeWrite table) [0 .. rangeSize limits - 1] items
  pure table

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray table i = getBounds table >>= \limits -> unsafeRead table $! index limits i

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray table i e = getBounds table >>= \limits -> (unsafeWrite table $! index limits i) e

modifyArray :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
modifyArray table i f = readArray table i >>= writeArray table i . f

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems table = getBounds table >>= \limits -> mapM (unsafeRead table) [0 .. rangeSize limits - 1]

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs = fmap assocs . freeze

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f table = freeze table >>= thaw . fmap f

freeze :: (Ix i, MArray a e m) => a i e -> m (Array i e)
freeze table = listArray <$> getBounds table <*> getElems table

thaw :: (Ix i, MArray b e m) => Array i e -> m (b i e)
thaw table = newListArray (bounds table) (elems table)
