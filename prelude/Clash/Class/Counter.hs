{-# LANGUAGE CPP #-}

-- | Counting through numbers, tuples and sums, with wrap-around.
module Clash.Class.Counter
#if MIN_VERSION_clash_prelude(1,8,0)
  (Counter (..), countSucc, countPred) where
#else
  (Counter, countSucc, countPred) where
#endif

import Clash.Class.Counter.Internal
import Prelude

countSucc, countPred :: Counter a => a -> a
countSucc a = snd (countSuccOverflow a)
countPred a = snd (countPredOverflow a)
