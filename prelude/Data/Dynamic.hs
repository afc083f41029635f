module Data.Dynamic (Dynamic, Typeable, toDyn, fromDyn, fromDynamic, dynTypeRep) where

import Data.Maybe
import Data.Typeable
import Prelude

data Dynamic = forall a. Typeable a => Dynamic a

instance Show Dynamic where
  show value = "<<" ++ show (dynTypeRep value) ++ ">>"

toDyn :: Typeable a => a -> Dynamic
toDyn = Dynamic

fromDynamic :: Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic a) = cast a

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn value fallback = fromMaybe fallback (fromDynamic value)

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic a) = typeOf a
