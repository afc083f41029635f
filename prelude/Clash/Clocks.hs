{-# LANGUAGE CPP, UndecidableInstances #-}

-- | The outputs of a clock generator in simulation: some clocks, and last a signal that says they are stable.
module Clash.Clocks (Clocks (..)) where

import Clash.Signal.Internal
import Clash.Signal.Internal.Settings (periodOf)
import Data.Kind (Constraint)
import GHC.Prim (primClock, primResample)
import Prelude

class Clocks t where
  type ClocksCxt t :: Constraint
  clocks :: (KnownDomain domIn, ClocksCxt t) => Clock domIn -> Reset domIn -> t

instance Clocks (Clock dom, Signal lock Bool) where
  type ClocksCxt (Clock dom, Signal lock Bool) = KnownDomain lock
  clocks _ (rst :: Reset domIn) = (primClock, primResample (periodOf @domIn) (periodOf @lock) (unsafeToLowPolarity rst))

#define TUPLE(whole, rest, unused) instance (a ~ Clock dom, Clocks rest) => Clocks whole where \
  { type ClocksCxt whole = ClocksCxt rest; clocks clk rst = case (primClock, clocks clk rst) of { (a, rest) -> whole } }
#include "tuples.h"
