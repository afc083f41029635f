module Data.Constraint.Unsafe (Coercible, unsafeCoerceConstraint) where

import Data.Coerce
import Data.Constraint
import Unsafe.Coerce

unsafeCoerceConstraint :: forall a b. a :- b
unsafeCoerceConstraint = Sub (unsafeCoerce (Dict :: Dict a))
