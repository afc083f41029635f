-- | The former name of "Clash.Class.BitPack.BitIndex".
module Clash.Prelude.BitIndex (module Clash.Class.BitPack.BitIndex) where

import Clash.Class.BitPack.BitIndex
