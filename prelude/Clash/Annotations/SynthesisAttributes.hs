{-# LANGUAGE CPP, PolyKinds #-}

-- | Attributes for synthesis tools, written in the type of a port or signal.
module Clash.Annotations.SynthesisAttributes
  ( Attr (..), Annotate
#if MIN_VERSION_clash_prelude(1,8,0)
  , annotate, annotateReg, markDebug
#endif
  ) where

import Clash.Annotations.Primitive (hasBlackBox)
import Clash.Signal.Internal (Signal)
import Clash.Sized.Vector (Vec (..), toList)
import Control.DeepSeq (NFData)
import Data.Kind (Type)
import GHC.Generics (Generic)
import GHC.TypeLits (Symbol)
import Language.Haskell.TH.Syntax (Lift)
import Prelude

#if MIN_VERSION_clash_prelude(1,8,0)
data Attr a = BoolAttr a Bool | IntegerAttr a Integer | StringAttr a a | Attr a
  deriving (Eq, Ord, Show, Functor, Generic, NFData, Lift)
#else
data Attr = BoolAttr Symbol Bool | IntegerAttr Symbol Integer | StringAttr Symbol Symbol | Attr Symbol
#endif

-- | Takes one 'Attr' or a list of them.
type Annotate (a :: Type) (attrs :: k) = a

-- | The compiler wraps an annotated local signal in this, once for each attribute.
attribute# :: String -> String -> String -> a -> a
attribute# _ _ _ x = x
{-# NOINLINE attribute# #-}
{-# ANN attribute# hasBlackBox #-}

#if MIN_VERSION_clash_prelude(1,8,0)
annotate, annotateReg :: forall n dom a. Vec n (Attr String) -> Signal dom a -> Signal dom a
annotate attributes signal = foldr attach signal (toList attributes)
  where
    attach (BoolAttr name value) = attribute# name "bool" (if value then "true" else "false")
    attach (IntegerAttr name value) = attribute# name "integer" (show value)
    attach (StringAttr name value) = attribute# name "string" value
    attach (Attr name) = attribute# name "flag" ""
annotateReg = annotate

-- | Keeps the signal visible to the vendors' logic analysers.
markDebug :: Signal dom a -> Signal dom a
markDebug = annotate (BoolAttr "keep" True `Cons` BoolAttr "mark_debug" True `Cons` Nil)
#endif
