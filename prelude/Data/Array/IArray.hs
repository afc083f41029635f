-- | There is one type of array, boxed or not.
module Data.Array.IArray (module Data.Array, IArray, amap) where

import Data.Array
import Data.Kind
import Prelude

type IArray a (e :: Type) = a ~ Array

amap :: Ix i => (a -> b) -> Array i a -> Array i b
amap = fmap
