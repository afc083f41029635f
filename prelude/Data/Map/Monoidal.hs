{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}

-- | Maps whose union combines the values of a key that both have.
module Data.Map.Monoidal where

import qualified Data.Map as Map
import Prelude hiding (filter, lookup, map)

infixl 9 !

newtype MonoidalMap k a = MonoidalMap {getMonoidalMap :: Map.Map k a}
  deriving stock (Show, Functor, Foldable, Traversable)
  deriving newtype (Eq, Ord)

instance (Ord k, Semigroup a) => Semigroup (MonoidalMap k a) where
  (<>) = unionWith (<>)

instance (Ord k, Semigroup a) => Monoid (MonoidalMap k a) where
  mempty = empty

empty :: MonoidalMap k a
empty = MonoidalMap Map.empty

singleton :: k -> a -> MonoidalMap k a
singleton key = MonoidalMap . Map.singleton key

fromList :: Ord k => [(k, a)] -> MonoidalMap k a
fromList = MonoidalMap . Map.fromList

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> MonoidalMap k a
fromListWith combine = MonoidalMap . Map.fromListWith combine

toList, assocs :: MonoidalMap k a -> [(k, a)]
toList = Map.toList . getMonoidalMap
assocs = toList

keys :: MonoidalMap k a -> [k]
keys = Map.keys . getMonoidalMap

elems :: MonoidalMap k a -> [a]
elems = Map.elems . getMonoidalMap

size :: MonoidalMap k a -> Int
size = length

member, notMember :: Ord k => k -> MonoidalMap k a -> Bool
member key = Map.member key . getMonoidalMap
notMember key = not . member key

lookup :: Ord k => k -> MonoidalMap k a -> Maybe a
lookup key = Map.lookup key . getMonoidalMap

findWithDefault :: Ord k => a -> k -> MonoidalMap k a -> a
findWithDefault fallback key = Map.findWithDefault fallback key . getMonoidalMap

(!) :: Ord k => MonoidalMap k a -> k -> a
table ! key = getMonoidalMap table Map.! key

alter :: Ord k => (Maybe a -> Maybe a) -> k -> MonoidalMap k a -> MonoidalMap k a
alter change key = MonoidalMap . Map.alter change key . getMonoidalMap

insert :: Ord k => k -> a -> MonoidalMap k a -> MonoidalMap k a
insert key a = alter (const (Just a)) key

delete :: Ord k => k -> MonoidalMap k a -> MonoidalMap k a
delete = alter (const Nothing)

adjust :: Ord k => (a -> a) -> k -> MonoidalMap k a -> MonoidalMap k a
adjust = alter . fmap

unionWith :: Ord k => (a -> a -> a) -> MonoidalMap k a -> MonoidalMap k a -> MonoidalMap k a
unionWith combine (MonoidalMap left) (MonoidalMap right) = MonoidalMap (Map.unionWith combine left right)

map :: (a -> b) -> MonoidalMap k a -> MonoidalMap k b
map = fmap

mapWithKey :: (k -> a -> b) -> MonoidalMap k a -> MonoidalMap k b
mapWithKey f = MonoidalMap . Map.mapWithKey f . getMonoidalMap

filter :: (a -> Bool) -> MonoidalMap k a -> MonoidalMap k a
filter keep = MonoidalMap . Map.filter keep . getMonoidalMap
