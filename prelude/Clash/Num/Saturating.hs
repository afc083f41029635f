{-# LANGUAGE CPP, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

-- | Numbers whose results out of range become the nearest bound.
module Clash.Num.Saturating (Saturating, fromSaturating, toSaturating) where

import Clash.Num.Internal

newtype Saturating a = Saturating { fromSaturating :: a }

toSaturating :: SaturatingNum a => a -> Saturating a
toSaturating = Saturating

#define WRAPPER Saturating
#define MODE SatBound
#include "wrapper.h"
