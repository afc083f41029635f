{-# LANGUAGE PolyKinds #-}

-- | Attributes for synthesis tools, written in the type of a port or signal.
module Clash.Annotations.SynthesisAttributes (Attr (..), Annotate) where

import Data.Kind (Type)
import GHC.TypeLits (Symbol)
import Prelude (Bool, Integer)

data Attr = BoolAttr Symbol Bool | IntegerAttr Symbol Integer | StringAttr Symbol Symbol | Attr Symbol

-- | Takes one 'Attr' or a list of them.
type Annotate (a :: Type) (attrs :: k) = a
