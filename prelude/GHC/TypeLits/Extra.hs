module GHC.TypeLits.Extra (Max, Min, Div, Mod, DivMod, DivRU, FLog, CLog, Log, GCD, LCM) where

import GHC.Types

type DivMod n d = '(Div n d, Mod n d)

-- | Division that rounds up.
type DivRU n d = Div (n + (d - 1)) d
