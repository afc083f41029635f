{-# LANGUAGE RankNTypes, RoleAnnotations #-}

-- | Local state, as a heap that is passed along.
module GHC.ST (ST, STRef, RealWorld, runST, fixST, newSTRef, readSTRef, writeSTRef) where

import Control.Monad
import Control.Monad.Fix
import Data.Kind
import GHC.Store
import Prelude
import Unsafe.Coerce

data RealWorld

data Cell = forall a. Cell a

-- | The count of references, and what they hold.
data Heap = Heap !Int !(Store Cell)

data Step a = Step a !Heap

type role ST nominal representational
newtype ST (s :: Type) a = ST (Heap -> Step a)

type role STRef nominal representational
newtype STRef (s :: Type) (a :: Type) = STRef Int
  deriving stock Eq

run :: ST s a -> Heap -> Step a
run (ST action) = action

runST :: (forall s. ST s a) -> a
runST action = case run (action @RealWorld) (Heap 0 (everywhere (Cell ()))) of Step a _ -> a

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\heap -> let step = run (f (case step of Step a _ -> a)) heap in step)

instance Functor (ST s) where
  fmap = liftM

instance Applicative (ST s) where
  pure = ST . Step
  (<*>) = ap
  first *> second = first >>= const second

instance Monad (ST s) where
  action >>= next = ST (\heap -> case run action heap of Step a changed -> run (next a) changed)

instance MonadFail (ST s) where
  fail = error

instance MonadFix (ST s) where
  mfix = fixST

newSTRef :: a -> ST s (STRef s a)
newSTRef a = ST (\(Heap count cells) -> Step (STRef count) (Heap (count + 1) (store count (Cell a) cells)))

-- | A reference cannot leave its heap, so its cell has its type.
readSTRef :: STRef s a -> ST s a
readSTRef (STRef at) = ST (\heap@(Heap _ cells) -> case fetch at cells of Cell a -> Step (unsafeCoerce a) heap)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef at) a = ST (\(Heap count cells) -> Step () (Heap count (store at (Cell a) cells)))
