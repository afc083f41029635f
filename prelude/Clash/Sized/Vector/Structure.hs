{-# LANGUAGE AllowAmbiguousTypes, CPP, GADTs, PatternSynonyms, ViewPatterns #-}

-- | Building vectors, taking them apart and moving their elements. No function here looks at an element.
module Clash.Sized.Vector.Structure where

import Clash.HaskellPrelude
import Clash.Promoted.Nat.Internal
import Clash.Sized.Internal.Number (isSet)
import Clash.Sized.Vector.Internal
import Data.Default.Class (Default (..))
import Data.Proxy (Proxy (..))
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import GHC.Types (Vec (..))

infixr 5 :>, ++
infixl 5 :<
infixr 4 +>>
infixl 4 <<+

-- | Unlike 'Cons', as a pattern it is lazy and tells nothing new about the length.
pattern (:>) :: a -> Vec n a -> Vec (n + 1) a
pattern x :> xs <- ((\ys -> (head ys, tail ys)) -> (x, xs))
  where x :> xs = Cons x xs

pattern (:<) :: Vec n a -> a -> Vec (n + 1) a
pattern xs :< x <- ((\ys -> (init ys, last ys)) -> (xs, x))
  where xs :< x = primAppend xs (singleton x)

-- * Length and elements

length :: KnownNat n => Vec n a -> Int
length = sizeOf

lengthS :: KnownNat n => Vec n a -> SNat n
lengthS _ = SNat

asNatProxy :: Vec n a -> Proxy n
asNatProxy _ = Proxy

(!!) :: (KnownNat n, Enum i) => Vec n a -> i -> a
xs !! i = primIndex xs (fromEnum i)

head, last :: forall n a. Vec (n + 1) a -> a
head xs = primIndex xs 0
last xs = primIndex xs (natInt @n)

at :: forall m n a. SNat m -> Vec (m + (n + 1)) a -> a
at _ xs = primIndex xs (natInt @m)

replace :: (KnownNat n, Enum i) => i -> a -> Vec n a -> Vec n a
replace i y xs = primGenerate (\position -> if position == target then y else primIndex xs position)
  where target = fromEnum i

-- * Parts

tail, init :: Vec (n + 1) a -> Vec n a
tail xs = primSubvector xs 1
init xs = primSubvector xs 0

take :: SNat m -> Vec (m + n) a -> Vec m a
take _ xs = primSubvector xs 0

takeI :: forall m n a. KnownNat m => Vec (m + n) a -> Vec m a
takeI xs = primSubvector xs 0

drop :: forall m n a. SNat m -> Vec (m + n) a -> Vec n a
drop _ xs = primSubvector xs (natInt @m)

dropI :: forall m n a. KnownNat m => Vec (m + n) a -> Vec n a
dropI xs = primSubvector xs (natInt @m)

splitAt :: forall m n a. SNat m -> Vec (m + n) a -> (Vec m a, Vec n a)
splitAt _ xs = (primSubvector xs 0, primSubvector xs (natInt @m))

splitAtI :: forall m n a. KnownNat m => Vec (m + n) a -> (Vec m a, Vec n a)
splitAtI = splitAt @m @n SNat

#if MIN_VERSION_clash_prelude(1,10,0)
type Selects i s n = (s * n + 1 <= i + s)
#else
type Selects i s n = (CmpNat (i + s) (s * n) ~ 'GT)
#endif

-- | From position @f@, every @s@th element, @n@ in all.
select
  :: forall i s n f a. Selects i s n => SNat f -> SNat s -> SNat n -> Vec (f + i) a -> Vec n a
select _ _ _ = rearrange (\k -> natInt @f + k * natInt @s)

selectI
  :: forall i s n f a. (Selects i s n, KnownNat n) => SNat f -> SNat s -> Vec (f + i) a -> Vec n a
selectI first step = select @i first step SNat

unconcat :: forall n m a. KnownNat n => SNat m -> Vec (n * m) a -> Vec n (Vec m a)
unconcat _ xs = primGenerate (\i -> primSubvector xs (i * natInt @m))

unconcatI :: forall n m a. (KnownNat n, KnownNat m) => Vec (n * m) a -> Vec n (Vec m a)
unconcatI = unconcat @n @m SNat

windows1d :: forall n stX a. KnownNat n => SNat (stX + 1) -> Vec (stX + n + 1) a -> Vec (n + 1) (Vec (stX + 1) a)
windows1d _ xs = primGenerate (primSubvector xs)

windows2d
  :: forall n m stY stX a. (KnownNat n, KnownNat m)
  => SNat (stY + 1) -> SNat (stX + 1) -> Vec (stY + m + 1) (Vec (stX + n + 1) a)
  -> Vec (m + 1) (Vec (n + 1) (Vec (stY + 1) (Vec (stX + 1) a)))
windows2d _ _ rows =
  primGenerate (\y -> primGenerate (\x -> primGenerate (\row -> primSubvector (primIndex rows (y + row)) x)))

-- * Construction

singleton :: a -> Vec 1 a
singleton = repeat

replicate :: SNat n -> a -> Vec n a
replicate _ x = primGenerate (\_ -> x)

repeat :: KnownNat n => a -> Vec n a
repeat x = primGenerate (\_ -> x)

(++) :: Vec n a -> Vec m a -> Vec (n + m) a
(++) = primAppend

concat :: forall n m a. Vec n (Vec m a) -> Vec (n * m) a
concat rows = primGenerate (\i -> primIndex (primIndex rows (i `quot` width)) (i `rem` width))
  where width = natInt @m

-- | Takes from the two in turn.
merge :: KnownNat n => Vec n a -> Vec n a -> Vec (2 * n) a
merge xs ys = primGenerate (\i -> primIndex (if isSet i 0 then ys else xs) (i `quot` 2))

-- | The same elements, available before the argument has been evaluated.
lazyV :: KnownNat n => Vec n a -> Vec n a
lazyV xs = primSubvector xs 0

-- * Shifts

#if MIN_VERSION_clash_prelude(1,10,0)
(+>>) :: forall n a. a -> Vec n a -> Vec n a
#else
(+>>) :: KnownNat n => a -> Vec n a -> Vec n a
#endif
x +>> xs = primAppend (singleton x) xs

(<<+) :: Vec n a -> a -> Vec n a
xs <<+ x = primGenerate (\i -> if i + 1 < sizeOf xs then primIndex xs (i + 1) else x)

-- | Each gives the new vector and the elements that left it.
shiftInAt0 :: forall n a m. KnownNat n => Vec n a -> Vec m a -> (Vec n a, Vec m a)
shiftInAt0 xs ys = splitAt @n @m snat (primAppend ys xs)

shiftInAtN :: forall m n a. KnownNat m => Vec n a -> Vec m a -> (Vec n a, Vec m a)
shiftInAtN xs ys = (kept, out)
  where (out, kept) = splitAt @m @n snat (primAppend xs ys)

shiftOutFrom0 :: (Default a, KnownNat m) => SNat m -> Vec (m + n) a -> (Vec (m + n) a, Vec m a)
shiftOutFrom0 m xs = shiftInAtN xs (replicate m def)

shiftOutFromN :: (Default a, KnownNat n) => SNat m -> Vec (m + n) a -> (Vec (m + n) a, Vec m a)
shiftOutFromN m@SNat xs = shiftInAt0 xs (replicate m def)

-- * Permutations

reverse :: Vec n a -> Vec n a
reverse xs = rearrange (primSubtract top) xs
  where top = sizeOf xs - 1

transpose :: KnownNat n => Vec m (Vec n a) -> Vec n (Vec m a)
transpose rows = primGenerate (\column -> primGenerate (\row -> primIndex (primIndex rows row) column))

-- | Every @d@th element from the first, then every @d@th from the second, and so on.
interleave :: forall n d a. (KnownNat n, KnownNat d) => SNat d -> Vec (n * d) a -> Vec (d * n) a
interleave _ = rearrange (\i -> (i `rem` natInt @n) * natInt @d + i `quot` natInt @n)

backpermute, gather :: (Enum i, KnownNat n) => Vec n a -> Vec m i -> Vec m a
backpermute xs positions = primGenerate (\i -> xs !! primIndex positions i)
gather = backpermute

rotateLeftS, rotateRightS :: forall n a d. KnownNat n => Vec n a -> SNat d -> Vec n a
rotateLeftS xs _ = rearrange (\i -> (i + natInt @d) `mod` natInt @n) xs
rotateRightS xs _ = rearrange (\i -> (i - natInt @d) `mod` natInt @n) xs

rotateLeft, rotateRight :: (Enum i, KnownNat n) => Vec n a -> i -> Vec n a
rotateLeft xs distance = barrel 1 (fromEnum distance) xs
rotateRight xs distance = barrel (-1) (fromEnum distance) xs
