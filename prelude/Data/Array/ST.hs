{-# LANGUAGE RankNTypes, UndecidableInstances #-}

module Data.Array.ST (STArray, STUArray, module Data.Array.MArray, runSTArray, runSTUArray) where

import Data.Array (Array)
import Data.Array.MArray
import GHC.ST
import GHC.Store
import Prelude

data STArray s i e = Ix i => STArray (i, i) (STRef s (Store e))

newtype STUArray s i e = STUArray (STArray s i e)

instance MArray (STArray s) e (ST s) where
  getBounds (STArray limits _) = pure limits
  newArray limits e = STArray limits <$> newSTRef (everywhere e)
  unsafeRead (STArray _ ref) at = fetch at <$> readSTRef ref
  unsafeWrite (STArray _ ref) at e = readSTRef ref >>= \cells -> writeSTRef ref $! store at e cells

-- | What an unboxed array starts with.
class Unboxed e where
  zero :: e

instance Unboxed Bool where zero = False
instance Unboxed Char where zero = '\0'
instance {-# OVERLAPPABLE #-} Num e => Unboxed e where zero = 0

instance Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray table) = getBounds table
  newArray limits e = STUArray <$> newArray limits e
  newArray_ limits = newArray limits zero
  unsafeRead (STUArray table) = unsafeRead table
  unsafeWrite (STUArray table) at e = unsafeWrite table at $! e

frozen :: STArray s i e -> ST s (Array i e)
frozen table@(STArray _ _) = freeze table

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray action = runST (action >>= frozen)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> Array i e
runSTUArray action = runST (action >>= \(STUArray table) -> frozen table)
