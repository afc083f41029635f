-- | Wrappers through which the primitive number types derive their instances.
module GHC.Number (Number (..), Machine (..), widthOf) where

import GHC.Prim
import GHC.Types

-- | Any primitive number type, for the classes that need no width.
newtype Number a = Number a

-- | A primitive type of @width@ bits whose results wrap around, signed or not.
newtype Machine (width :: Nat) a = Machine a

widthOf :: forall width a. KnownNat width => Machine width a -> Int
widthOf _ = primConvert (knownNatValue @width)
