{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, GADTs, RankNTypes, UndecidableInstances #-}

-- | The lens of a record's field, by its name. It cannot change the field's type.
module Data.Generics.Product.Fields (HasField (..), HasField' (..), getField, setField) where

import Control.Lens.Getter ((^.))
import Control.Lens.Setter (set)
import Control.Lens.Type
import Data.Generics.Search
import GHC.Generics (Generic)
import GHC.TypeLits
import GHC.Types (type (~))

class HasField' (name :: Symbol) s a | s name -> a where
  field' :: Lens' s a

instance (Generic s, Finds ('Named name) s a) => HasField' name s a where
  field' = found @('Named name)

class HasField (name :: Symbol) s t a b | s name -> a, t name -> b, s name b -> t, t name a -> s where
  field :: Lens s t a b

instance (HasField' name s a, s ~ t, a ~ b) => HasField name s t a b where
  field = field' @name

getField :: forall name a s. HasField' name s a => s -> a
getField s = s ^. field' @name

setField :: forall name s a. HasField' name s a => a -> s -> s
setField = set (field' @name)
