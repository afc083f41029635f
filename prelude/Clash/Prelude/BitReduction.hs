{-# LANGUAGE CPP #-}
#if !MIN_VERSION_clash_prelude(1,8,0)
-- | The former name of "Clash.Class.BitPack.BitReduction".
module Clash.Prelude.BitReduction (module Clash.Class.BitPack.BitReduction) where

import Clash.Class.BitPack.BitReduction
#endif
