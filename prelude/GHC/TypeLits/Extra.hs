{-# LANGUAGE CPP #-}

module GHC.TypeLits.Extra
  ( Max, Min, Div, Mod, DivMod, DivRU, FLog, CLog, Log, GCD, LCM
#if MIN_VERSION_clash_prelude(1,10,0)
  , CLogWZ
#endif
  ) where

import GHC.Types

type DivMod n d = '(Div n d, Mod n d)

-- | Division that rounds up.
type DivRU n d = Div (n + (d - 1)) d

#if MIN_VERSION_clash_prelude(1,10,0)
-- | The last argument is the result for 0.
type CLogWZ base value ifZero = CLog base (Max 1 value) + (1 - Min 1 value) * ifZero
#endif
