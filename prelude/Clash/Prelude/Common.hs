{-# LANGUAGE CPP #-}

-- | What all four preludes export: everything that needs no clock.
module Clash.Prelude.Common (module Exported) where

import Clash.Annotations.TopEntity as Exported
import Clash.Class.BitPack as Exported
import Clash.Class.Num as Exported
#if MIN_VERSION_clash_prelude(1,10,0)
import Clash.Class.NumConvert as Exported
#endif
import Clash.Class.Resize as Exported
import Clash.HaskellPrelude as Exported
import Clash.NamedTypes as Exported
import Clash.Prelude.ROM as Exported (asyncRom, asyncRomPow2)
import Clash.Prelude.ROM.Blob as Exported
  (MemBlob, asyncRomBlob, asyncRomBlobPow2, createMemBlob, memBlobTH, unpackMemBlob)
import Clash.Promoted.Nat as Exported
import Clash.Promoted.Nat.Literals as Exported
import Clash.Promoted.Nat.TH as Exported
import Clash.Promoted.Symbol as Exported
import Clash.Sized.BitVector as Exported
import Clash.Sized.Fixed as Exported
import Clash.Sized.Index as Exported
import Clash.Sized.RTree as Exported
import Clash.Sized.Signed as Exported
import Clash.Sized.Unsigned as Exported
import Clash.Sized.Vector as Exported hiding (fromList, unsafeFromList)
import Clash.XException as Exported
import Control.Applicative as Exported
import Data.Bits as Exported
import GHC.Generics as Exported (Generic, Generic1)
import GHC.TypeLits as Exported hiding (SNat, SSymbol, fromSNat)
import GHC.TypeLits.Extra as Exported
