{-# LANGUAGE CPP, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

-- | Numbers whose results out of range wrap around.
module Clash.Num.Wrapping (Wrapping, fromWrapping, toWrapping) where

import Clash.Num.Internal

newtype Wrapping a = Wrapping { fromWrapping :: a }

toWrapping :: SaturatingNum a => a -> Wrapping a
toWrapping = Wrapping

#define WRAPPER Wrapping
#define MODE SatWrap
#include "wrapper.h"
