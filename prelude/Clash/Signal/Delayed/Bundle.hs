{-# LANGUAGE CPP, DefaultSignatures, TypeFamilyDependencies #-}

-- | A delayed signal of a product, as a product of delayed signals.
module Clash.Signal.Delayed.Bundle (Bundle (..), EmptyTuple (..), TaggedEmptyTuple (..)) where

import Clash.Signal.Bundle (EmptyTuple (..))
import Clash.Signal.Delayed.Internal (DSignal)
import Clash.Signal.Internal (Domain)
import Clash.Sized.Fixed (Fixed)
import Clash.Sized.RTree (RTree, t2v, v2t)
import qualified Clash.Sized.Vector as Vector
import Control.Applicative (liftA2)
import Data.Functor.Compose (Compose (..))
import GHC.Generics ((:*:) (..))
import GHC.Prim
import GHC.TypeLits
import GHC.Types (Bit, BitVector, Index, Signed, Unsigned, Vec)
import Prelude

class Bundle a where
  type Unbundled (dom :: Domain) (delay :: Nat) a = result | result -> dom delay a
  type Unbundled dom delay a = DSignal dom delay a

  bundle :: Unbundled dom d a -> DSignal dom d a
  default bundle :: (DSignal dom d a ~ Unbundled dom d a) => Unbundled dom d a -> DSignal dom d a
  bundle signal = signal

  unbundle :: DSignal dom d a -> Unbundled dom d a
  default unbundle :: (Unbundled dom d a ~ DSignal dom d a) => DSignal dom d a -> Unbundled dom d a
  unbundle signal = signal

data TaggedEmptyTuple (dom :: Domain) (d :: Nat) = TaggedEmptyTuple

#define SIGNAL DSignal
#define INDICES dom delay
#include "../bundle.h"
#include "../../tuples.h"
