{-# LANGUAGE AllowAmbiguousTypes, CPP, GADTs, RankNTypes #-}

-- | Maps, zips, folds and scans over vectors.
module Clash.Sized.Vector.Traversal where

import Clash.HaskellPrelude
import Clash.Promoted.Nat (UNat (..), toUNat)
import Clash.Promoted.Nat.Internal
import Clash.Sized.Index (Index)
import Clash.Sized.Vector.Internal
import Clash.Sized.Vector.Structure
import Clash.XException (errorX, seqX)
import Control.Applicative (liftA2)
import Data.Kind (Type)
import Data.Proxy (Proxy)
import Data.Singletons (Apply, TyFun, type (@@))
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import GHC.Types (Vec (..))
import qualified Prelude as List

infixr 0 `seqV`, `seqVX`

-- * Maps

map :: (a -> b) -> Vec n a -> Vec n b
map f xs = primMap f xs

imap :: KnownNat n => (Index n -> a -> b) -> Vec n a -> Vec n b
imap f xs = primGenerate (\i -> f (primConvert i) (primIndex xs i))

smap :: forall k a b. KnownNat k => (forall l. SNat l -> a -> b) -> Vec k a -> Vec k b
smap f xs = primGenerate (\i -> primWithNat (toInteger i) (\(_ :: Proxy l) -> f (snat @l) (primIndex xs i)))

concatMap :: (a -> Vec m b) -> Vec n a -> Vec (n * m) b
concatMap f xs = concat (map f xs)

indices :: KnownNat n => SNat n -> Vec n (Index n)
indices _ = indicesI

indicesI :: KnownNat n => Vec n (Index n)
indicesI = primGenerate primConvert

stencil1d
  :: forall n stX a b. KnownNat n => SNat (stX + 1) -> (Vec (stX + 1) a -> b) -> Vec (stX + n + 1) a -> Vec (n + 1) b
stencil1d width f xs = map f (windows1d @n @stX width xs)

stencil2d
  :: forall n m stY stX a b. (KnownNat n, KnownNat m)
  => SNat (stY + 1) -> SNat (stX + 1) -> (Vec (stY + 1) (Vec (stX + 1) a) -> b)
  -> Vec (stY + m + 1) (Vec (stX + n + 1) a) -> Vec (m + 1) (Vec (n + 1) b)
stencil2d height width f rows = map (map f) (windows2d @n @m @stY @stX height width rows)

-- | Works on halves, so that the nesting of effects is logarithmic.
traverse# :: forall a f b n. Applicative f => (a -> f b) -> Vec n a -> f (Vec n b)
traverse# f xs = case sizeOf xs of
  0 -> pure (primGenerate (\_ -> errorX "an element of an empty vector"))
  1 -> fmap (replicate snat) (f (primIndex xs 0))
  _ -> liftA2 primAppend (traverse# f front) (traverse# f back)
  where
    front = primSubvector xs 0 :: Vec (Div n 2) a
    back = primSubvector xs (sizeOf front) :: Vec (Div (n + 1) 2) a

-- * Zips

zipWith :: (a -> b -> c) -> Vec n a -> Vec n b -> Vec n c
zipWith f xs ys = primZipWith f xs ys

izipWith :: KnownNat n => (Index n -> a -> b -> c) -> Vec n a -> Vec n b -> Vec n c
izipWith f = zipWith3 f indicesI

zipWith3 :: (a -> b -> c -> d) -> Vec n a -> Vec n b -> Vec n c -> Vec n d
zipWith3 f as bs = zipWith id (zipWith f as bs)

zipWith4 :: (a -> b -> c -> d -> e) -> Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e
zipWith4 f as bs = zipWith3 id (zipWith f as bs)

zipWith5 :: (a -> b -> c -> d -> e -> f) -> Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e -> Vec n f
zipWith5 f as bs = zipWith4 id (zipWith f as bs)

zipWith6
  :: (a -> b -> c -> d -> e -> f -> g) -> Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e -> Vec n f -> Vec n g
zipWith6 f as bs = zipWith5 id (zipWith f as bs)

zipWith7
  :: (a -> b -> c -> d -> e -> f -> g -> h)
  -> Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e -> Vec n f -> Vec n g -> Vec n h
zipWith7 f as bs = zipWith6 id (zipWith f as bs)

zip :: Vec n a -> Vec n b -> Vec n (a, b)
zip = zipWith (,)

zip3 :: Vec n a -> Vec n b -> Vec n c -> Vec n (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n (a, b, c, d)
zip4 = zipWith4 (,,,)

zip5 :: Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e -> Vec n (a, b, c, d, e)
zip5 = zipWith5 (,,,,)

zip6 :: Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e -> Vec n f -> Vec n (a, b, c, d, e, f)
zip6 = zipWith6 (,,,,,)

zip7 :: Vec n a -> Vec n b -> Vec n c -> Vec n d -> Vec n e -> Vec n f -> Vec n g -> Vec n (a, b, c, d, e, f, g)
zip7 = zipWith7 (,,,,,,)

unzip :: Vec n (a, b) -> (Vec n a, Vec n b)
unzip xs = (map fst xs, map snd xs)

unzip3 :: Vec n (a, b, c) -> (Vec n a, Vec n b, Vec n c)
unzip3 xs = (as, bs, cs)
  where (as, rest) = unzip (map (\(a, b, c) -> (a, (b, c))) xs)
        (bs, cs) = unzip rest

unzip4 :: Vec n (a, b, c, d) -> (Vec n a, Vec n b, Vec n c, Vec n d)
unzip4 xs = (as, bs, cs, ds)
  where (as, bs, rest) = unzip3 (map (\(a, b, c, d) -> (a, b, (c, d))) xs)
        (cs, ds) = unzip rest

unzip5 :: Vec n (a, b, c, d, e) -> (Vec n a, Vec n b, Vec n c, Vec n d, Vec n e)
unzip5 xs = (as, bs, cs, ds, es)
  where (as, bs, rest) = unzip3 (map (\(a, b, c, d, e) -> (a, b, (c, d, e))) xs)
        (cs, ds, es) = unzip3 rest

unzip6 :: Vec n (a, b, c, d, e, f) -> (Vec n a, Vec n b, Vec n c, Vec n d, Vec n e, Vec n f)
unzip6 xs = (as, bs, cs, ds, es, fs)
  where (as, bs, rest) = unzip3 (map (\(a, b, c, d, e, f) -> (a, b, (c, d, e, f))) xs)
        (cs, ds, es, fs) = unzip4 rest

unzip7 :: Vec n (a, b, c, d, e, f, g) -> (Vec n a, Vec n b, Vec n c, Vec n d, Vec n e, Vec n f, Vec n g)
unzip7 xs = (as, bs, cs, ds, es, fs, gs)
  where (as, bs, rest) = unzip3 (map (\(a, b, c, d, e, f, g) -> (a, b, (c, d, e, f, g))) xs)
        (cs, ds, es, fs, gs) = unzip5 rest

-- * Folds

foldr :: (a -> b -> b) -> b -> Vec n a -> b
foldr f z xs = from 0
  where
    size = sizeOf xs
    from i = if i == size then z else f (primIndex xs i) (from (i + 1))

foldl :: (b -> a -> b) -> b -> Vec n a -> b
foldl f z xs = upTo (sizeOf xs - 1)
  where upTo i = if i < (0 :: Int) then z else f (upTo (i - 1)) (primIndex xs i)

foldr1, foldl1 :: forall a n. (a -> a -> a) -> Vec (n + 1) a -> a
foldr1 f xs = foldr f (last @n xs) (init @n xs)
foldl1 f xs = foldl f (head @n xs) (tail @n xs)

-- | A balanced tree, for an associative operation.
fold :: forall n a. (a -> a -> a) -> Vec (n + 1) a -> a
fold = reduce

ifoldr :: KnownNat n => (Index n -> a -> b -> b) -> b -> Vec n a -> b
ifoldr f z xs = foldr id z (imap f xs)

ifoldl :: KnownNat n => (a -> Index n -> b -> a) -> a -> Vec n b -> a
ifoldl f z xs = foldl (\acc (i, x) -> f acc i x) z (imap (,) xs)

findIndex :: KnownNat n => (a -> Bool) -> Vec n a -> Maybe (Index n)
findIndex wanted = ifoldr (\i x later -> if wanted x then Just i else later) Nothing

elemIndex :: (KnownNat n, Eq a) => a -> Vec n a -> Maybe (Index n)
elemIndex x = findIndex (x ==)

-- | Combines each value with the element at its position.
permute :: (Enum i, KnownNat n, KnownNat m) => (a -> a -> a) -> Vec n a -> Vec m i -> Vec (m + k) a -> Vec n a
permute f defaults positions values =
  foldl (\xs (i, x) -> replace i (f x (xs !! i)) xs) defaults (zip positions (primSubvector values 0))

scatter :: (Enum i, KnownNat n, KnownNat m) => Vec n a -> Vec m i -> Vec (m + k) a -> Vec n a
scatter defaults positions values =
  foldl (\xs (i, x) -> replace i x xs) defaults (zip positions (primSubvector values 0))

-- * Folds whose type changes at each step

dfold
  :: forall (p :: TyFun Nat Type -> Type) k a. KnownNat k
#if MIN_VERSION_clash_prelude(1,10,0)
  => Proxy p -> (forall l. l + 1 <= k => SNat l -> a -> p @@ l -> p @@ (l + 1)) -> p @@ 0 -> Vec k a -> p @@ k
#else
  => Proxy p -> (forall l. SNat l -> a -> p @@ l -> p @@ (l + 1)) -> p @@ 0 -> Vec k a -> p @@ k
#endif
dfold _ f z xs = go (lazyV xs)
  where
    go :: forall n. Vec n a -> p @@ n
    go Nil = z
    go (Cons y (ys :: Vec m a)) = assumeEqual @Bool @(m + 1 <=? k) @'True @(p @@ n) (f (snat @m) y (go @m ys))

dtfold
  :: forall (p :: TyFun Nat Type -> Type) k a. KnownNat k
  => Proxy p -> (a -> p @@ 0) -> (forall l. SNat l -> p @@ l -> p @@ l -> p @@ (l + 1)) -> Vec (2 ^ k) a -> p @@ k
dtfold _ leaf node xs = go (toUNat (snat @k)) 0
  where
    go :: forall n. UNat n -> Int -> p @@ n
    go UZero i = leaf (primIndex xs i)
    go (USucc (depth :: UNat m)) i = node (snat @m) (go depth (2 * i)) (go depth (2 * i + 1))

-- | The motive of a 'dfold' that builds a vector.
data VCons (a :: Type) (f :: TyFun Nat Type) :: Type

type instance Apply (VCons a) l = Vec l a

vfold :: forall k a b. KnownNat k => (forall l. SNat l -> a -> Vec l b -> Vec (l + 1) b) -> Vec k a -> Vec k b
vfold f = dfold @(VCons b) @k (errorX "vfold") (\position -> f position) Nil

-- * Scans and unfolds

scanl :: (b -> a -> b) -> b -> Vec n a -> Vec (n + 1) b
scanl f z xs = chain (\i acc -> f acc (primIndex xs i)) z

scanr :: (a -> b -> b) -> b -> Vec n a -> Vec (n + 1) b
scanr f z xs = reverse (scanl (flip f) z (reverse xs))

postscanl :: (b -> a -> b) -> b -> Vec n a -> Vec n b
postscanl f z xs = primSubvector (scanl f z xs) 1

postscanr :: (a -> b -> b) -> b -> Vec n a -> Vec n b
postscanr f z xs = primSubvector (scanr f z xs) 0

mapAccumL, mapAccumR :: (acc -> x -> (acc, y)) -> acc -> Vec n x -> (acc, Vec n y)
mapAccumL f z xs = (fst (primIndex steps (sizeOf xs)), map snd (primSubvector steps 1))
  where steps = scanl (\previous -> f (fst previous)) (z, errorX "mapAccumL") xs
mapAccumR f z xs = (final, reverse ys)
  where (final, ys) = mapAccumL f z (reverse xs)

iterate, generate :: SNat n -> (a -> a) -> a -> Vec n a
iterate _ f = chain (\_ -> f)
generate n f x = iterate n f (f x)

iterateI, generateI :: KnownNat n => (a -> a) -> a -> Vec n a
iterateI = iterate SNat
generateI = generate SNat

unfoldr :: SNat n -> (s -> (a, s)) -> s -> Vec n a
unfoldr n f seed = map fst (iterate n (f . snd) (f seed))

unfoldrI :: KnownNat n => (s -> (a, s)) -> s -> Vec n a
unfoldrI = unfoldr SNat

-- * Lists and evaluation

toList :: Vec n a -> [a]
toList = foldr (:) []

-- | Only a list of exactly the right length converts.
fromList :: forall n a. KnownNat n => [a] -> Maybe (Vec n a)
fromList list =
  if List.length (List.take (natInt @n + 1) list) == natInt @n then Just (unsafeFromList list) else Nothing

-- | Elements that the list lacks are undefined.
unsafeFromList :: forall n a. KnownNat n => [a] -> Vec n a
unsafeFromList list = map first (iterateI (List.drop 1) list)
  where
    first :: [a] -> a
    first (x : _) = x
    first [] = errorX "unsafeFromList: the list is too short"

seqV, seqVX :: KnownNat n => Vec n a -> b -> b
seqV xs b = foldr seq () xs `seq` b
seqVX xs b = foldr seqX () xs `seq` b

forceV, forceVX :: KnownNat n => Vec n a -> Vec n a
forceV xs = xs `seqV` xs
forceVX xs = xs `seqVX` xs

#if MIN_VERSION_clash_prelude(1,8,0)
scanl1, scanr1 :: forall n a. KnownNat n => (a -> a -> a) -> Vec (n + 1) a -> Vec (n + 1) a
scanl1 f xs = scanl f (head @n xs) (tail @n xs)
scanr1 f xs = scanr f (last @n xs) (init @n xs)

maximum, minimum :: Ord a => Vec (n + 1) a -> a
maximum = reduce (\a b -> if a >= b then a else b)
minimum = reduce (\a b -> if a <= b then a else b)
#endif

#if MIN_VERSION_clash_prelude(1,10,0)
smapWithBounds :: forall k a b. KnownNat k => (forall n. n + 1 <= k => SNat n -> a -> b) -> Vec k a -> Vec k b
smapWithBounds f = smap (\(position :: SNat n) -> assumeEqual @Bool @(n + 1 <=? k) @'True @(a -> b) (f position))
#endif
