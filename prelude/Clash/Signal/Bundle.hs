{-# LANGUAGE CPP, DefaultSignatures, TypeFamilyDependencies #-}

-- | A signal of a product, as a product of signals.
module Clash.Signal.Bundle (Bundle (..), EmptyTuple (..), TaggedEmptyTuple (..), vecBundle#) where

import Clash.Signal.Internal (Domain, Signal)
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
  type Unbundled (dom :: Domain) a = result | result -> dom a
  type Unbundled dom a = Signal dom a

  bundle :: Unbundled dom a -> Signal dom a
  default bundle :: (Signal dom a ~ Unbundled dom a) => Unbundled dom a -> Signal dom a
  bundle signal = signal

  unbundle :: Signal dom a -> Unbundled dom a
  default unbundle :: (Unbundled dom a ~ Signal dom a) => Signal dom a -> Unbundled dom a
  unbundle signal = signal

-- | A product of no signals. Unlike the unit, its unbundled form holds no signal either.
data EmptyTuple = EmptyTuple
data TaggedEmptyTuple (dom :: Domain) = TaggedEmptyTuple

vecBundle# :: Vec n (Signal t a) -> Signal t (Vec n a)
vecBundle# = Vector.traverse# id

#define SIGNAL Signal
#define INDICES dom
#include "bundle.h"
#include "../tuples.h"
