-- The functions of a map that compute values. STORED takes a `Maybe` that is about to be stored, and may evaluate it.

singleton :: KEY(k) -> a -> MAP(k) a
singleton key value = fromDistinctAscList [(key, value)]

fromSet :: (KEY(k) -> a) -> SET(k) -> MAP(k) a
fromSet f (MAKE_SET wanted) = mapWithKey (const . f) (WRAP wanted)

fromList :: Ord KEY(k) => [(KEY(k), a)] -> MAP(k) a
fromList = fromListWith const

fromListWith :: Ord KEY(k) => (a -> a -> a) -> [(KEY(k), a)] -> MAP(k) a
fromListWith = fromListWithKey . const

fromListWithKey :: Ord KEY(k) => (KEY(k) -> a -> a -> a) -> [(KEY(k), a)] -> MAP(k) a
fromListWithKey combine = Foldable.foldl' (\built (key, value) -> insertWithKey combine key value built) empty

fromAscList :: Eq KEY(k) => [(KEY(k), a)] -> MAP(k) a
fromAscList = fromAscListWith const

fromAscListWith :: Eq KEY(k) => (a -> a -> a) -> [(KEY(k), a)] -> MAP(k) a
fromAscListWith = fromAscListWithKey . const

fromAscListWithKey :: Eq KEY(k) => (KEY(k) -> a -> a -> a) -> [(KEY(k), a)] -> MAP(k) a
fromAscListWithKey combine sorted = fromDistinctAscList
  [ (key, Foldable.foldl (flip (combine key)) first (fmap snd others))
  | (key, first) : others <- List.groupBy (\a b -> fst a == fst b) sorted
  ]

fromDistinctAscList :: [(KEY(k), a)] -> MAP(k) a
fromDistinctAscList = map id . WRAP . Tree.fromOrdered

alter :: Ord KEY(k) => (Maybe a -> Maybe a) -> KEY(k) -> MAP(k) a -> MAP(k) a
alter f key = WRAP . Keyed.alter (STORED . f) key . TREE

alterF :: (Ord KEY(k), Functor f) => (Maybe a -> f (Maybe a)) -> KEY(k) -> MAP(k) a -> f (MAP(k) a)
alterF f key table = (\new -> alter (const new) key table) <$> f (lookup key table)

insert :: Ord KEY(k) => KEY(k) -> a -> MAP(k) a -> MAP(k) a
insert key value = alter (const (Just value)) key

insertWith :: Ord KEY(k) => (a -> a -> a) -> KEY(k) -> a -> MAP(k) a -> MAP(k) a
insertWith combine key new = alter (Just . maybe new (combine new)) key

insertWithKey :: Ord KEY(k) => (KEY(k) -> a -> a -> a) -> KEY(k) -> a -> MAP(k) a -> MAP(k) a
insertWithKey combine key = insertWith (combine key) key

insertLookupWithKey :: Ord KEY(k) => (KEY(k) -> a -> a -> a) -> KEY(k) -> a -> MAP(k) a -> (Maybe a, MAP(k) a)
insertLookupWithKey combine key new table = (lookup key table, insertWithKey combine key new table)

adjust :: Ord KEY(k) => (a -> a) -> KEY(k) -> MAP(k) a -> MAP(k) a
adjust = alter . fmap

adjustWithKey :: Ord KEY(k) => (KEY(k) -> a -> a) -> KEY(k) -> MAP(k) a -> MAP(k) a
adjustWithKey f key = adjust (f key) key

update :: Ord KEY(k) => (a -> Maybe a) -> KEY(k) -> MAP(k) a -> MAP(k) a
update f = alter (>>= f)

updateWithKey :: Ord KEY(k) => (KEY(k) -> a -> Maybe a) -> KEY(k) -> MAP(k) a -> MAP(k) a
updateWithKey f key = update (f key) key

unionWith :: Ord KEY(k) => (a -> a -> a) -> MAP(k) a -> MAP(k) a -> MAP(k) a
unionWith = unionWithKey . const

unionWithKey :: Ord KEY(k) => (KEY(k) -> a -> a -> a) -> MAP(k) a -> MAP(k) a -> MAP(k) a
unionWithKey combine first second = unions [intersectionWithKey combine first second, first, second]

unionsWith :: (Foldable f, Ord KEY(k)) => (a -> a -> a) -> f (MAP(k) a) -> MAP(k) a
unionsWith combine = Foldable.foldl' (unionWith combine) empty

differenceWith :: Ord KEY(k) => (a -> b -> Maybe a) -> MAP(k) a -> MAP(k) b -> MAP(k) a
differenceWith = differenceWithKey . const

differenceWithKey :: Ord KEY(k) => (KEY(k) -> a -> b -> Maybe a) -> MAP(k) a -> MAP(k) b -> MAP(k) a
differenceWithKey combine = mergeWithKey combine id (const empty)

intersectionWith :: Ord KEY(k) => (a -> b -> c) -> MAP(k) a -> MAP(k) b -> MAP(k) c
intersectionWith = intersectionWithKey . const

intersectionWithKey :: Ord KEY(k) => (KEY(k) -> a -> b -> c) -> MAP(k) a -> MAP(k) b -> MAP(k) c
intersectionWithKey combine first second = mapMaybeWithKey (\key a -> combine key a <$> lookup key second) first

mergeWithKey
  :: Ord KEY(k)
  => (KEY(k) -> a -> b -> Maybe c) -> (MAP(k) a -> MAP(k) c) -> (MAP(k) b -> MAP(k) c)
  -> MAP(k) a -> MAP(k) b -> MAP(k) c
mergeWithKey both onlyFirst onlySecond first second = unions
  [ mapMaybeWithKey (\key a -> lookup key second >>= both key a) first
  , onlyFirst (difference first second), onlySecond (difference second first)
  ]

map :: (a -> b) -> MAP(k) a -> MAP(k) b
map = mapWithKey . const

mapWithKey :: (KEY(k) -> a -> b) -> MAP(k) a -> MAP(k) b
mapWithKey f = mapMaybeWithKey (\key -> Just . f key)

mapMaybe :: (a -> Maybe b) -> MAP(k) a -> MAP(k) b
mapMaybe = mapMaybeWithKey . const

mapMaybeWithKey :: (KEY(k) -> a -> Maybe b) -> MAP(k) a -> MAP(k) b
mapMaybeWithKey f = WRAP . Tree.mapMaybeWithKey (\key -> STORED . f key) . TREE

mapEither :: (a -> Either b c) -> MAP(k) a -> (MAP(k) b, MAP(k) c)
mapEither = mapEitherWithKey . const

mapEitherWithKey :: (KEY(k) -> a -> Either b c) -> MAP(k) a -> (MAP(k) b, MAP(k) c)
mapEitherWithKey f table = (mapMaybe (either Just (const Nothing)) sides, mapMaybe (either (const Nothing) Just) sides)
 where
  sides = mapWithKey f table

mapKeysWith :: Ord KEY(j) => (a -> a -> a) -> (KEY(k) -> KEY(j)) -> MAP(k) a -> MAP(j) a
mapKeysWith combine f table = fromListWith combine [(f key, value) | (key, value) <- toList table]

mapAccum :: (s -> a -> (s, b)) -> s -> MAP(k) a -> (s, MAP(k) b)
mapAccum f = mapAccumWithKey (const . f)

mapAccumWithKey, mapAccumRWithKey :: (s -> KEY(k) -> a -> (s, b)) -> s -> MAP(k) a -> (s, MAP(k) b)
mapAccumWithKey f start = fmap (map id) . List.mapAccumL (uncurry . f) start . mapWithKey (,)
mapAccumRWithKey f start = fmap (map id) . List.mapAccumR (uncurry . f) start . mapWithKey (,)

traverseWithKey :: Applicative t => (KEY(k) -> a -> t b) -> MAP(k) a -> t (MAP(k) b)
traverseWithKey f = traverseMaybeWithKey (\key -> fmap Just . f key)

traverseMaybeWithKey :: Applicative t => (KEY(k) -> a -> t (Maybe b)) -> MAP(k) a -> t (MAP(k) b)
traverseMaybeWithKey f = fmap (mapMaybe id) . traverse (uncurry f) . mapWithKey (,)

updateMin, updateMax :: (a -> Maybe a) -> MAP(k) a -> MAP(k) a
updateMin = updateMinWithKey . const
updateMax = updateMaxWithKey . const

updateMinWithKey, updateMaxWithKey :: (KEY(k) -> a -> Maybe a) -> MAP(k) a -> MAP(k) a
updateMinWithKey f = WRAP . Tree.updateAt (\key -> STORED . f key) 0 . TREE
updateMaxWithKey f table = WRAP (Tree.updateAt (\key -> STORED . f key) (size table - 1) (TREE table))
