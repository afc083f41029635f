{-# LANGUAGE CPP, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

-- | Numbers whose results out of range become zero.
module Clash.Num.Zeroing (Zeroing, fromZeroing, toZeroing) where

import Clash.Num.Internal

newtype Zeroing a = Zeroing { fromZeroing :: a }

toZeroing :: SaturatingNum a => a -> Zeroing a
toZeroing = Zeroing

#define WRAPPER Zeroing
#define MODE SatZero
#include "wrapper.h"
