-- The functions that compute values, and that an `IntMap` lacks or has with another meaning.

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList = fromDescListWith const

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith combine = fromAscListWith combine . concat . reverse . List.groupBy (\a b -> fst a == fst b)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList = fromDistinctAscList . reverse

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f position table = elemAt position table `seq` Tree.updateAt (\key -> STORED . f key) position table

-- | Gives the new value, or the old one if it was deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key table = (fmap (\old -> fromMaybe old (f key old)) (lookup key table), updateWithKey f key table)
