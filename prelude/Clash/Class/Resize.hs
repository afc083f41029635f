{-# LANGUAGE AllowAmbiguousTypes, CPP #-}

-- | Changing the size of a number.
module Clash.Class.Resize
  ( Resize (..), checkedResize, checkedTruncateB, checkedFromIntegral
#if MIN_VERSION_clash_prelude(1,10,0)
  , maybeResize, maybeTruncateB
#endif
  ) where

import Data.Kind (Type)
import Data.Maybe (fromMaybe)
import GHC.TypeLits
import Prelude

class Resize (f :: Nat -> Type) where
  resize :: forall a b. (KnownNat a, KnownNat b) => f a -> f b
  extend, zeroExtend, signExtend :: forall a b. (KnownNat a, KnownNat b) => f a -> f (b + a)
  extend = resize
  signExtend = resize
  truncateB :: forall a b. KnownNat a => f (a + b) -> f a

-- | In simulation, an error unless the result's type can hold the argument.
checked :: forall a b. (Integral a, Integral b, Bounded b) => String -> (a -> b) -> a -> b
checked name convert = fromMaybe (error (name ++ ": the value is out of range")) . ifInRange convert

ifInRange :: forall a b. (Integral a, Integral b, Bounded b) => (a -> b) -> a -> Maybe b
ifInRange convert a =
  if toInteger (minBound @b) <= value && value <= toInteger (maxBound @b) then Just (convert a) else Nothing
  where value = toInteger a

checkedFromIntegral :: forall a b. (Integral a, Integral b, Bounded b) => a -> b
checkedFromIntegral = checked "checkedFromIntegral" fromIntegral

checkedResize
  :: forall a b f. (Resize f, KnownNat a, Integral (f a), KnownNat b, Integral (f b), Bounded (f b)) => f a -> f b
checkedResize = checked "checkedResize" resize

checkedTruncateB
  :: forall a b f. (Resize f, KnownNat b, Integral (f (a + b)), KnownNat a, Integral (f a), Bounded (f a))
  => f (a + b) -> f a
checkedTruncateB = checked "checkedTruncateB" (truncateB @f @a @b)

#if MIN_VERSION_clash_prelude(1,10,0)
maybeResize
  :: forall a b f. (Resize f, KnownNat a, Integral (f a), KnownNat b, Integral (f b), Bounded (f b))
  => f a -> Maybe (f b)
maybeResize = ifInRange resize

maybeTruncateB
  :: forall a b f. (Resize f, KnownNat b, Integral (f (a + b)), KnownNat a, Integral (f a), Bounded (f a))
  => f (a + b) -> Maybe (f a)
maybeTruncateB = ifInRange (truncateB @f @a @b)
#endif
