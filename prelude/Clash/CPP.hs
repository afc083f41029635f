-- | How the library was configured.
module Clash.CPP (maxTupleSize, fSuperStrict, fStrictMapSignal) where

import Prelude

-- | The largest tuple that has instances of Clash's classes.
maxTupleSize :: Num a => a
maxTupleSize = 12

fSuperStrict, fStrictMapSignal :: Bool
fSuperStrict = False
fStrictMapSignal = False
