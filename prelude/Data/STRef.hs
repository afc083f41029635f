module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import GHC.ST
import Prelude

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref f = readSTRef ref >>= writeSTRef ref . f
modifySTRef' ref f = readSTRef ref >>= \a -> writeSTRef ref $! f a
