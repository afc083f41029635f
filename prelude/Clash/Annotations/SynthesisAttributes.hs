{-# LANGUAGE PolyKinds #-}

-- | Attributes for synthesis tools, written in the type of a port or signal.
module Clash.Annotations.SynthesisAttributes (Attr (..), Annotate) where

import Clash.Annotations.Primitive (hasBlackBox)
import Data.Kind (Type)
import GHC.TypeLits (Symbol)
import Prelude (Bool, Integer, String)

data Attr = BoolAttr Symbol Bool | IntegerAttr Symbol Integer | StringAttr Symbol Symbol | Attr Symbol

-- | Takes one 'Attr' or a list of them.
type Annotate (a :: Type) (attrs :: k) = a

-- | The compiler wraps an annotated local signal in this, once for each attribute.
attribute# :: String -> String -> String -> a -> a
attribute# _ _ _ x = x
{-# NOINLINE attribute# #-}
{-# ANN attribute# hasBlackBox #-}
