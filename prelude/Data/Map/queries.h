-- The functions of a map that compute no value to store, and so are the same for lazy and strict ones.
-- MAP(k) is the type, KEY(k) that of its keys and SET(k) that of their set. TREE and WRAP go to the tree and back.

infixl 9 !, !?, \\ -- A backslash must not end this line.

empty :: MAP(k) a
empty = WRAP Tree.Leaf

null :: MAP(k) a -> Bool
null = Prelude.null

size :: MAP(k) a -> Int
size = length

lookup :: Ord KEY(k) => KEY(k) -> MAP(k) a -> Maybe a
lookup key = Keyed.lookup key . TREE

(!?) :: Ord KEY(k) => MAP(k) a -> KEY(k) -> Maybe a
(!?) = flip lookup

(!) :: Ord KEY(k) => MAP(k) a -> KEY(k) -> a
table ! key = findWithDefault (error "Map.!: given key is not an element in the map") key table

findWithDefault :: Ord KEY(k) => a -> KEY(k) -> MAP(k) a -> a
findWithDefault fallback key = fromMaybe fallback . lookup key

member, notMember :: Ord KEY(k) => KEY(k) -> MAP(k) a -> Bool
member key = isJust . lookup key
notMember key = not . member key

lookupLT, lookupLE, lookupGT, lookupGE :: Ord KEY(k) => KEY(k) -> MAP(k) a -> Maybe (KEY(k), a)
lookupLT key = Keyed.below (< key) . TREE
lookupLE key = Keyed.below (<= key) . TREE
lookupGT key = Keyed.above (> key) . TREE
lookupGE key = Keyed.above (>= key) . TREE

delete :: Ord KEY(k) => KEY(k) -> MAP(k) a -> MAP(k) a
delete key = WRAP . Keyed.alter (const Nothing) key . TREE

union :: Ord KEY(k) => MAP(k) a -> MAP(k) a -> MAP(k) a
union = (<>)

unions :: (Foldable f, Ord KEY(k)) => f (MAP(k) a) -> MAP(k) a
unions = Foldable.foldl' union empty

difference, (\\), intersection :: Ord KEY(k) => MAP(k) a -> MAP(k) b -> MAP(k) a
difference kept removed = filterWithKey (\key _ -> notMember key removed) kept
(\\) = difference
intersection kept others = filterWithKey (\key _ -> member key others) kept

disjoint :: Ord KEY(k) => MAP(k) a -> MAP(k) b -> Bool
disjoint first = null . intersection first

restrictKeys, withoutKeys :: Ord KEY(k) => MAP(k) a -> SET(k) -> MAP(k) a
restrictKeys table (MAKE_SET wanted) = intersection table (WRAP wanted)
withoutKeys table (MAKE_SET unwanted) = difference table (WRAP unwanted)

compose :: Ord KEY(j) => MAP(j) c -> MAP(k) KEY(j) -> MAP(k) c
compose second = WRAP . Tree.mapMaybeWithKey (const (second !?)) . TREE

isSubmapOf, isProperSubmapOf :: (Ord KEY(k), Eq a) => MAP(k) a -> MAP(k) a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord KEY(k) => (a -> b -> Bool) -> MAP(k) a -> MAP(k) b -> Bool
isSubmapOfBy fits part whole = and [any (fits value) (lookup key whole) | (key, value) <- toList part]
isProperSubmapOfBy fits part whole = size part < size whole && isSubmapOfBy fits part whole

filter :: (a -> Bool) -> MAP(k) a -> MAP(k) a
filter = filterWithKey . const

filterWithKey :: (KEY(k) -> a -> Bool) -> MAP(k) a -> MAP(k) a
filterWithKey keep = WRAP . Tree.mapMaybeWithKey (\key value -> if keep key value then Just value else Nothing) . TREE

partition :: (a -> Bool) -> MAP(k) a -> (MAP(k) a, MAP(k) a)
partition = partitionWithKey . const

partitionWithKey :: (KEY(k) -> a -> Bool) -> MAP(k) a -> (MAP(k) a, MAP(k) a)
partitionWithKey holds table = (filterWithKey holds table, filterWithKey (\key -> not . holds key) table)

split :: Ord KEY(k) => KEY(k) -> MAP(k) a -> (MAP(k) a, MAP(k) a)
split key table = case splitLookup key table of (less, _, more) -> (less, more)

splitLookup :: Ord KEY(k) => KEY(k) -> MAP(k) a -> (MAP(k) a, Maybe a, MAP(k) a)
splitLookup key table = case Keyed.splitLookup key (TREE table) of (less, found, more) -> (WRAP less, found, WRAP more)

mapKeys :: Ord KEY(j) => (KEY(k) -> KEY(j)) -> MAP(k) a -> MAP(j) a
mapKeys f = WRAP . foldlWithKey' (\built key value -> Keyed.alter (const (Just value)) (f key) built) Tree.Leaf

mapKeysMonotonic :: (KEY(k) -> KEY(j)) -> MAP(k) a -> MAP(j) a
mapKeysMonotonic f table = WRAP (Tree.fromOrdered [(f key, value) | (key, value) <- toList table])

foldr, foldr' :: (a -> b -> b) -> b -> MAP(k) a -> b
foldr = Foldable.foldr
foldr' = Foldable.foldr'

foldl, foldl' :: (b -> a -> b) -> b -> MAP(k) a -> b
foldl = Foldable.foldl
foldl' = Foldable.foldl'

foldrWithKey, foldrWithKey' :: (KEY(k) -> a -> b -> b) -> b -> MAP(k) a -> b
foldrWithKey f end = Tree.foldrWithKey f end . TREE
foldrWithKey' f end = Foldable.foldr' (uncurry f) end . toList

foldlWithKey, foldlWithKey' :: (b -> KEY(k) -> a -> b) -> b -> MAP(k) a -> b
foldlWithKey f start = Foldable.foldl (uncurry . f) start . toList
foldlWithKey' f start = Foldable.foldl' (uncurry . f) start . toList

foldMapWithKey :: Monoid m => (KEY(k) -> a -> m) -> MAP(k) a -> m
foldMapWithKey f = foldMap (uncurry f) . toList

elems :: MAP(k) a -> [a]
elems = Foldable.toList

keys :: MAP(k) a -> [KEY(k)]
keys = fmap fst . toList

keysSet :: MAP(k) a -> SET(k)
keysSet table = MAKE_SET (() <$ TREE table)

toList, assocs, toAscList, toDescList :: MAP(k) a -> [(KEY(k), a)]
toList = Keyed.entries . TREE
assocs = toList
toAscList = toList
toDescList = reverse . toList

lookupMin, lookupMax :: MAP(k) a -> Maybe (KEY(k), a)
lookupMin = Tree.entryAt 0 . TREE
lookupMax table = Tree.entryAt (size table - 1) (TREE table)

findMin, findMax :: MAP(k) a -> (KEY(k), a)
findMin = fromMaybe (error "Map.findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "Map.findMax: empty map has no maximal element") . lookupMax

deleteMin, deleteMax :: MAP(k) a -> MAP(k) a
deleteMin = WRAP . snd . Tree.splitAt 1 . TREE
deleteMax table = WRAP (fst (Tree.splitAt (size table - 1) (TREE table)))

deleteFindMin, deleteFindMax :: MAP(k) a -> ((KEY(k), a), MAP(k) a)
deleteFindMin table = (findMin table, deleteMin table)
deleteFindMax table = (findMax table, deleteMax table)

minViewWithKey, maxViewWithKey :: MAP(k) a -> Maybe ((KEY(k), a), MAP(k) a)
minViewWithKey table = deleteFindMin table <$ lookupMin table
maxViewWithKey table = deleteFindMax table <$ lookupMax table

minView, maxView :: MAP(k) a -> Maybe (a, MAP(k) a)
minView = fmap (\((_, value), rest) -> (value, rest)) . minViewWithKey
maxView = fmap (\((_, value), rest) -> (value, rest)) . maxViewWithKey
