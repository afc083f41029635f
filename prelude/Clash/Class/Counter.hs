-- | Counting through numbers, tuples and sums, with wrap-around.
module Clash.Class.Counter (Counter, countSucc, countPred) where

import Clash.Class.Counter.Internal
import Prelude

countSucc, countPred :: Counter a => a -> a
countSucc a = snd (countSuccOverflow a)
countPred a = snd (countPredOverflow a)
