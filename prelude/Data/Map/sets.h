-- The functions of a set. SET(a) is its type, KEY(a) that of its elements, and WRAP its constructor.

#define TREE (\(WRAP tree) -> tree)
#define ON_TREE(f) (WRAP . f . TREE)

infixl 9 \\ -- A backslash must not end this line.

empty :: SET(a)
empty = WRAP Map.empty

singleton :: KEY(a) -> SET(a)
singleton a = fromDistinctAscList [a]

fromList :: Ord KEY(a) => [KEY(a)] -> SET(a)
fromList = Foldable.foldl' (flip insert) empty

fromAscList :: Eq KEY(a) => [KEY(a)] -> SET(a)
fromAscList = fromDistinctAscList . concatMap (Prelude.take 1) . List.group

fromDistinctAscList :: [KEY(a)] -> SET(a)
fromDistinctAscList sorted = WRAP (Tree.fromOrdered [(a, ()) | a <- sorted])

insert, delete :: Ord KEY(a) => KEY(a) -> SET(a) -> SET(a)
insert a = ON_TREE(Map.insert a ())
delete a = ON_TREE(Map.delete a)

alterF :: (Ord KEY(a), Functor f) => (Bool -> f Bool) -> KEY(a) -> SET(a) -> f (SET(a))
alterF f a set = (\wanted -> (if wanted then insert else delete) a set) <$> f (member a set)

member, notMember :: Ord KEY(a) => KEY(a) -> SET(a) -> Bool
member a = Map.member a . TREE
notMember a = not . member a

lookupLT, lookupLE, lookupGT, lookupGE :: Ord KEY(a) => KEY(a) -> SET(a) -> Maybe KEY(a)
lookupLT a = fmap fst . Map.lookupLT a . TREE
lookupLE a = fmap fst . Map.lookupLE a . TREE
lookupGT a = fmap fst . Map.lookupGT a . TREE
lookupGE a = fmap fst . Map.lookupGE a . TREE

null :: SET(a) -> Bool
null = Map.null . TREE

size :: SET(a) -> Int
size = Map.size . TREE

isSubsetOf, isProperSubsetOf, disjoint :: Ord KEY(a) => SET(a) -> SET(a) -> Bool
isSubsetOf part whole = all (`member` whole) (toList part)
isProperSubsetOf part whole = size part < size whole && isSubsetOf part whole
disjoint first = null . intersection first

union, difference, (\\), intersection :: Ord KEY(a) => SET(a) -> SET(a) -> SET(a)
union = (<>)
difference kept removed = filter (`notMember` removed) kept
(\\) = difference
intersection first second = filter (`member` second) first

unions :: (Foldable f, Ord KEY(a)) => f (SET(a)) -> SET(a)
unions = Foldable.foldl' union empty

filter :: (KEY(a) -> Bool) -> SET(a) -> SET(a)
filter keep = ON_TREE(Map.filterWithKey (const . keep))

partition :: (KEY(a) -> Bool) -> SET(a) -> (SET(a), SET(a))
partition holds set = (filter holds set, filter (not . holds) set)

split :: Ord KEY(a) => KEY(a) -> SET(a) -> (SET(a), SET(a))
split a set = case splitMember a set of (less, _, more) -> (less, more)

splitMember :: Ord KEY(a) => KEY(a) -> SET(a) -> (SET(a), Bool, SET(a))
splitMember a (WRAP tree) = case Map.splitLookup a tree of (less, found, more) -> (WRAP less, isJust found, WRAP more)

map :: Ord KEY(b) => (KEY(a) -> KEY(b)) -> SET(a) -> SET(b)
map f = fromList . fmap f . toList

mapMonotonic :: (KEY(a) -> KEY(b)) -> SET(a) -> SET(b)
mapMonotonic f = ON_TREE(Map.mapKeysMonotonic f)

foldr, foldr', fold :: (KEY(a) -> b -> b) -> b -> SET(a) -> b
foldr f end = Foldable.foldr f end . toList
foldr' f end = Foldable.foldr' f end . toList
fold = foldr

foldl, foldl' :: (b -> KEY(a) -> b) -> b -> SET(a) -> b
foldl f start = Foldable.foldl f start . toList
foldl' f start = Foldable.foldl' f start . toList

toList, elems, toAscList, toDescList :: SET(a) -> [KEY(a)]
toList = Map.keys . TREE
elems = toList
toAscList = toList
toDescList = reverse . toList

findMin, findMax :: SET(a) -> KEY(a)
findMin = fst . Map.findMin . TREE
findMax = fst . Map.findMax . TREE

deleteMin, deleteMax :: SET(a) -> SET(a)
deleteMin = ON_TREE(Map.deleteMin)
deleteMax = ON_TREE(Map.deleteMax)

deleteFindMin, deleteFindMax :: SET(a) -> (KEY(a), SET(a))
deleteFindMin set = (findMin set, deleteMin set)
deleteFindMax set = (findMax set, deleteMax set)

minView, maxView :: SET(a) -> Maybe (KEY(a), SET(a))
minView set = if null set then Nothing else Just (deleteFindMin set)
maxView set = if null set then Nothing else Just (deleteFindMax set)
