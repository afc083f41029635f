{-# LANGUAGE AllowAmbiguousTypes, RankNTypes, UndecidableInstances #-}

-- | The lens of the one field that has a type.
module Data.Generics.Product.Typed (HasType (..), getTyped, setTyped) where

import Control.Lens.Getter ((^.))
import Control.Lens.Setter (set)
import Control.Lens.Type
import Data.Generics.Search
import GHC.Generics (Generic)

class HasType a s where
  typed :: Lens' s a

instance (Generic s, Finds ('Typed a) s a) => HasType a s where
  typed = found @('Typed a)

instance {-# OVERLAPPING #-} HasType a a where
  typed f = f

getTyped :: forall a s. HasType a s => s -> a
getTyped s = s ^. typed

setTyped :: forall a s. HasType a s => a -> s -> s
setTyped = set typed
