{-# LANGUAGE CPP #-}
#if !MIN_VERSION_clash_prelude(1,8,0)
-- | The former name of "Clash.Class.BitPack.BitIndex".
module Clash.Prelude.BitIndex (module Clash.Class.BitPack.BitIndex) where

import Clash.Class.BitPack.BitIndex
#endif
