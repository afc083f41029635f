{-# LANGUAGE CPP, GeneralizedNewtypeDeriving, StandaloneDeriving, UndecidableInstances #-}

-- | Numbers whose results out of range are undefined.
module Clash.Num.Erroring (Erroring, fromErroring, toErroring) where

import Clash.Num.Internal

newtype Erroring a = Erroring { fromErroring :: a }

toErroring :: SaturatingNum a => a -> Erroring a
toErroring = Erroring

#define WRAPPER Erroring
#define MODE SatError
#include "wrapper.h"
