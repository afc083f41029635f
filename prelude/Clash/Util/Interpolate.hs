-- | Strings with Haskell expressions in them, for the templates of primitives.
module Clash.Util.Interpolate (i) where

import Data.String.Interpolate (__i)
import Language.Haskell.TH.Quote (QuasiQuoter)

-- | Drops the indentation that all lines share, and blank lines at either end.
i :: QuasiQuoter
i = __i
