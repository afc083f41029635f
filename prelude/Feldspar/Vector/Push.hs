{-# LANGUAGE GADTs, RankNTypes #-}

-- | A push vector is a list of writes, so to append or interleave costs only wires. 'Vec' is the pull vector.
module Feldspar.Vector.Push
  ( PushVector (..), Pushy (..), Len (..), Ixmap (..), freezePush, freezeToVector, thawPush, empty, (++)
  , unpair, unpairWith, everyOther, zipUnpair, reverse, halve, riffle, chunk, scanl, flatten
  ) where

import Clash.Promoted.Nat (SNat (..), natToInteger, snatToNum)
import Clash.Sized.Index (Index)
import Clash.Sized.Vector (Vec)
import qualified Clash.Sized.Vector as Vec
import Clash.XException (errorX)
import Control.Monad.Trans.State (execState, modify)
import Data.Kind
import Data.Maybe (fromMaybe)
import GHC.Prim (primSubvector)
import GHC.TypeLits hiding (SNat)
import Prelude hiding (length, reverse, scanl, (++))

infixr 5 ++

data PushVector (n :: Nat) a where
  Push :: (forall m. Monad m => (Index n -> a -> m ()) -> m ()) -> SNat n -> PushVector n a

instance Functor (PushVector n) where
  fmap f (Push writes size) = Push (\write -> writes (\at -> write at . f)) size

class Pushy (arr :: Nat -> Type -> Type) where
  toPush :: KnownNat n => arr n a -> PushVector n a

instance Pushy PushVector where
  toPush = id

instance Pushy Vec where
  toPush = thawPush

class Len (arr :: Nat -> Type -> Type) where
  length :: KnownNat n => arr n a -> Int

instance Len PushVector where
  length (Push _ size) = snatToNum size

instance Len Vec where
  length = Vec.length

class Ixmap (arr :: Nat -> Type -> Type) where
  -- | For a 'Vec' the function says where each element comes from, and for a 'PushVector' where it goes.
  ixmap :: KnownNat n => (Index n -> Index n) -> arr n a -> arr n a

instance Ixmap PushVector where
  ixmap f (Push writes size) = Push (\write -> writes (write . f)) size

instance Ixmap Vec where
  ixmap f vector = Vec.map ((vector Vec.!!) . f) Vec.indicesI

-- | Of two writes to one place, the later counts.
freezePush, freezeToVector :: PushVector n a -> Vec n a
freezePush (Push writes size@SNat) = Vec.map (fromMaybe unwritten . (`lookup` latestFirst)) (Vec.indices size)
 where
  latestFirst = execState (writes (\at a -> modify ((at, a) :))) []
  unwritten = errorX "freezePush: nothing is written here"
freezeToVector = freezePush

thawPush :: KnownNat n => Vec n a -> PushVector n a
thawPush vector = Push (\write -> sequence_ (Vec.toList (Vec.imap write vector))) SNat

empty :: PushVector 0 a
empty = Push (\_ -> return ()) SNat

-- | Performs the writes of a part that starts at an offset within the whole.
writeAt :: (Pushy arr, KnownNat n, KnownNat whole, Monad m) => (Index whole -> a -> m ()) -> Integer -> arr n a -> m ()
writeAt write offset part = case toPush part of
  Push writes _ -> writes (\at -> write (fromInteger (offset + toInteger at)))

(++) :: forall p q m n a. (Pushy p, Pushy q, KnownNat m, KnownNat n) => p m a -> q n a -> PushVector (m + n) a
front ++ back = Push (\write -> writeAt write 0 front >> writeAt write (natToInteger @m) back) SNat

flatten :: forall m n a. (KnownNat m, KnownNat n) => Vec m (PushVector n a) -> PushVector (m * n) a
flatten parts = Push (\write -> sequence_ (zipWith (writeAt write) [0, natToInteger @n ..] (Vec.toList parts))) SNat

unpair :: (Pushy arr, KnownNat n) => arr n (a, a) -> PushVector (n * 2) a
unpair = unpairWith everyOther

unpairWith
  :: (Pushy arr, KnownNat n)
  => (forall m. Monad m => (Index (n * 2) -> a -> m ()) -> Index n -> (a, a) -> m ())
  -> arr n (a, a) -> PushVector (n * 2) a
unpairWith place pairs = case toPush pairs of Push writes _ -> Push (\write -> writes (place write)) SNat

everyOther :: (Monad m, KnownNat n) => (Index (n * 2) -> a -> m b) -> Index n -> (a, a) -> m b
everyOther write at (a, b) = write (fromInteger (2 * toInteger at)) a >> write (fromInteger (2 * toInteger at + 1)) b

zipUnpair :: KnownNat n => Vec n a -> Vec n a -> PushVector (n * 2) a
zipUnpair as bs = unpair (Vec.zip as bs)

reverse :: forall arr n a. (Ixmap arr, KnownNat n) => arr n a -> arr n a
reverse = ixmap (\at -> fromInteger (natToInteger @n - 1 - toInteger at))

-- | So many elements from a position on.
window :: forall m n a. Integer -> Vec n a -> Vec m a
window start vector = primSubvector vector (fromInteger start)

halve :: forall n a. KnownNat n => Vec n a -> (Vec (Div n 2) a, Vec (Div (n + 1) 2) a)
halve vector = (window 0 vector, window (natToInteger @(Div n 2)) vector)

-- | Interleaves the halves. An odd last element is dropped.
riffle :: forall n a. KnownNat n => Vec n a -> PushVector (Div n 2 * 2) a
riffle vector = zipUnpair (window @(Div n 2) 0 vector) (window (natToInteger @(Div n 2)) vector)

-- | One function for each whole chunk, and another for the rest.
chunk
  :: forall p q c k r n a b. (Pushy p, Pushy q, 1 <= c, KnownNat c, KnownNat k, KnownNat r, KnownNat n)
  => SNat c -> (Vec c a -> p k b) -> (Vec (Mod n c) a -> q r b) -> Vec n a -> PushVector (Div n c * k + r) b
chunk size whole rest vector = flatten chunks ++ rest (window (natToInteger @(Div n c * c)) vector)
 where
  chunks = Vec.map (toPush . whole) (Vec.unconcat size (window 0 vector) :: Vec (Div n c) (Vec c a))

-- | Without the seed.
scanl :: KnownNat n => (a -> b -> a) -> a -> Vec n b -> PushVector n a
scanl f seed = thawPush . Vec.postscanl f seed
