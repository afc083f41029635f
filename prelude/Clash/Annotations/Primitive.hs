-- | Annotations that give a function an HDL template, or guard it against translation.
module Clash.Annotations.Primitive where

import Control.DeepSeq (NFData)
import Data.Data (Data)
import GHC.Generics (Generic)
import Prelude

data HDL = SystemVerilog | Verilog | VHDL
  deriving (Eq, Show, Read, Enum, Bounded, Data, Generic, NFData)

data Primitive = Primitive [HDL] FilePath | InlinePrimitive [HDL] String | InlineYamlPrimitive [HDL] String
  deriving (Eq, Show, Read, Data, Generic, NFData)

data PrimitiveGuard a = DontTranslate | HasBlackBox [PrimitiveWarning] a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable, Data, Generic, NFData)

data PrimitiveWarning = WarnNonSynthesizable String | WarnAlways String
  deriving (Eq, Show, Read, Data, Generic, NFData)

dontTranslate, hasBlackBox :: PrimitiveGuard ()
dontTranslate = DontTranslate
hasBlackBox = HasBlackBox [] ()

warnNonSynthesizable, warnAlways :: String -> PrimitiveGuard ()
warnNonSynthesizable message = HasBlackBox [WarnNonSynthesizable message] ()
warnAlways message = HasBlackBox [WarnAlways message] ()

extractPrim :: PrimitiveGuard a -> Maybe a
extractPrim (HasBlackBox _ primitive) = Just primitive
extractPrim DontTranslate = Nothing

extractWarnings :: PrimitiveGuard a -> [PrimitiveWarning]
extractWarnings (HasBlackBox warnings _) = warnings
extractWarnings DontTranslate = []
