-- | One of two values, or neither.
module Data.Wedge where

import Control.DeepSeq
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import GHC.Generics (Generic)
import Prelude

data Wedge a b = Nowhere | Here a | There b deriving (Eq, Ord, Show, Generic, Functor, Foldable, Traversable)

instance (NFData a, NFData b) => NFData (Wedge a b)

instance Bifunctor Wedge where
  bimap f g = wedge Nowhere (Here . f) (There . g)

instance Bifoldable Wedge where
  bifoldMap = wedge mempty

instance Bitraversable Wedge where
  bitraverse f g = wedge (pure Nowhere) (fmap Here . f) (fmap There . g)

instance Applicative (Wedge a) where
  pure = There
  _ <*> Nowhere = Nowhere
  fs <*> xs = fs >>= (<$> xs)

instance Monad (Wedge a) where
  value >>= f = wedge Nowhere Here f value

instance (Semigroup a, Semigroup b) => Semigroup (Wedge a b) where
  Nowhere <> other = other
  Here a <> Here b = Here (a <> b)
  There a <> There b = There (a <> b)
  Here _ <> There b = There b
  kept <> _ = kept

instance (Semigroup a, Semigroup b) => Monoid (Wedge a b) where
  mempty = Nowhere

wedge :: c -> (a -> c) -> (b -> c) -> Wedge a b -> c
wedge neither _ _ Nowhere = neither
wedge _ here _ (Here a) = here a
wedge _ _ there (There b) = there b

fromWedge :: Wedge a b -> Maybe (Either a b)
fromWedge = wedge Nothing (Just . Left) (Just . Right)

toWedge :: Maybe (Either a b) -> Wedge a b
toWedge = maybe Nowhere (either Here There)

quotWedge :: Either (Maybe a) (Maybe b) -> Wedge a b
quotWedge = either wedgeLeft wedgeRight

wedgeLeft :: Maybe a -> Wedge a b
wedgeLeft = maybe Nowhere Here

wedgeRight :: Maybe b -> Wedge a b
wedgeRight = maybe Nowhere There

isHere, isThere, isNowhere :: Wedge a b -> Bool
isHere = wedge False (const True) (const False)
isThere = wedge False (const False) (const True)
isNowhere = wedge True (const False) (const False)

heres :: Foldable f => f (Wedge a b) -> [a]
heres = foldMap (wedge [] pure (const []))

theres :: Foldable f => f (Wedge a b) -> [b]
theres = foldMap (wedge [] (const []) pure)

swapWedge :: Wedge a b -> Wedge b a
swapWedge = wedge Nowhere There Here
