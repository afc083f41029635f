{-# LANGUAGE AllowAmbiguousTypes, CPP, GADTs, GeneralizedNewtypeDeriving, PatternSynonyms, RankNTypes #-}
{-# LANGUAGE UndecidableInstances, ViewPatterns #-}

-- | Perfect binary trees of depth @d@.
module Clash.Sized.RTree
  ( RTree (LR, BR, RLeaf, RBranch), treplicate, trepeat, thead, tlast, indexTree, replaceTree, tindices
  , tmap, tzipWith, tzip, tunzip, tfold, tdfold, tscanl, tscanr, scanlPar, scanrPar, v2t, t2v, lazyT
#if MIN_VERSION_clash_prelude(1,8,0)
  , textract, tsplit
#endif
  ) where

import Clash.Class.BitPack (BitPack (..))
import Clash.HaskellPrelude
import Clash.Promoted.Nat (UNat (..), toUNat)
import Clash.Promoted.Nat.Internal
import Clash.Sized.Index (Index)
import Clash.Sized.Vector
import Clash.Sized.Vector.Internal (reduce, sizeOf)
import Clash.XException
import Control.DeepSeq (NFData (..))
import Data.Default.Class (Default (..))
import qualified Data.Foldable as Foldable
import Data.Kind (Type)
import Data.Proxy (Proxy)
import Data.Singletons (TyFun, type (@@))
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import Language.Haskell.TH.Syntax (Exp (..), Lift (..))

-- | The leaves from left to right, which is also their layout in hardware.
newtype RTree (d :: Nat) a = Leaves (Vec (2 ^ d) a)

leaves :: RTree d a -> Vec (2 ^ d) a
leaves (Leaves xs) = xs

halves :: forall d a. RTree (d + 1) a -> (RTree d a, RTree d a)
halves (Leaves xs) = (Leaves (primSubvector xs 0), Leaves (primSubvector xs (natInt @(2 ^ d))))

pattern LR :: a -> RTree 0 a
pattern LR x <- (thead -> x) where LR x = trepeat x

pattern BR :: RTree d a -> RTree d a -> RTree (d + 1) a
pattern BR left right <- (halves -> (left, right)) where BR left right = Leaves (primAppend (leaves left) (leaves right))

data Root (d :: Nat) a where
  Leaf :: a -> Root 0 a
  Branch :: RTree d a -> RTree d a -> Root (d + 1) a

root :: forall d a. RTree d a -> Root d a
root tree = case toUNat (snat @d) of
  UZero -> Leaf (thead tree)
  USucc (_ :: UNat below) -> uncurry Branch (halves @below tree)

-- | Unlike 'LR' and 'BR', a match on these tells the depth.
pattern RLeaf :: forall d a. () => (d ~ 0) => a -> RTree d a
pattern RLeaf x <- (root -> Leaf x) where RLeaf x = LR x

pattern RBranch :: forall d a. () => forall below. (d ~ (below + 1)) => RTree below a -> RTree below a -> RTree d a
pattern RBranch left right <- (root -> Branch left right) where RBranch left right = BR left right

{-# COMPLETE RLeaf, RBranch #-}

instance (KnownNat d, Eq a) => Eq (RTree d a) where Leaves xs == Leaves ys = xs == ys
instance (KnownNat d, Ord a) => Ord (RTree d a) where compare (Leaves xs) (Leaves ys) = compare xs ys
instance KnownNat d => Functor (RTree d) where fmap = tmap
instance KnownNat d => Applicative (RTree d) where { pure = trepeat; (<*>) = tzipWith id }
instance KnownNat d => Traversable (RTree d) where traverse f (Leaves xs) = fmap Leaves (traverse# f xs)
instance (KnownNat d, Default a) => Default (RTree d a) where def = trepeat def
instance NFData a => NFData (RTree d a) where rnf (Leaves xs) = rnf xs

instance Lift a => Lift (RTree d a) where
  lift (Leaves xs) = AppE (VarE 'ofDepth `AppE` snatExp (primNatValue @d)) <$> lift xs

ofDepth :: SNat d -> Vec (2 ^ d) a -> RTree d a
ofDepth _ = Leaves

instance KnownNat d => Foldable (RTree d) where
  foldMap f = tfold f mappend
  foldr f z (Leaves xs) = foldr f z xs

showTree :: (a -> String) -> RTree d a -> String
showTree leaf (Leaves xs) = reduce (\left right -> mconcat ["<", left, ",", right, ">"]) (map leaf xs)

instance Show a => Show (RTree d a) where show = showTree show
instance ShowX a => ShowX (RTree d a) where showsPrecX = showsPrecXWith (\_ tree -> showString (showTree showX tree))

instance (KnownNat d, NFDataX a) => NFDataX (RTree d a) where
  deepErrorX message = Leaves (deepErrorX message)
  hasUndefined (Leaves xs) = hasUndefined xs
  ensureSpine (Leaves xs) = Leaves (ensureSpine xs)
  rnfX (Leaves xs) = rnfX xs

instance (KnownNat d, BitPack a) => BitPack (RTree d a) where
  type BitSize (RTree d a) = 2 ^ d * BitSize a
  pack (Leaves xs) = pack xs
  unpack bits = Leaves (unpack bits)

v2t :: KnownNat d => Vec (2 ^ d) a -> RTree d a
v2t = Leaves

t2v :: KnownNat d => RTree d a -> Vec (2 ^ d) a
t2v = leaves

lazyT :: KnownNat d => RTree d a -> RTree d a
lazyT (Leaves xs) = Leaves (lazyV xs)

treplicate :: SNat d -> a -> RTree d a
treplicate SNat = trepeat

trepeat :: KnownNat d => a -> RTree d a
trepeat x = Leaves (repeat x)

tindices :: KnownNat d => RTree d (Index (2 ^ d))
tindices = Leaves indicesI

thead, tlast :: RTree n a -> a
thead (Leaves xs) = primIndex xs 0
tlast (Leaves xs) = primIndex xs (sizeOf xs - 1)

indexTree :: (KnownNat d, Enum i) => RTree d a -> i -> a
indexTree (Leaves xs) i = xs !! i

replaceTree :: (KnownNat d, Enum i) => i -> a -> RTree d a -> RTree d a
replaceTree i x (Leaves xs) = Leaves (replace i x xs)

tmap :: KnownNat d => (a -> b) -> RTree d a -> RTree d b
tmap f (Leaves xs) = Leaves (map f xs)

tzipWith :: forall a b c d. KnownNat d => (a -> b -> c) -> RTree d a -> RTree d b -> RTree d c
tzipWith f (Leaves xs) (Leaves ys) = Leaves (zipWith f xs ys)

tzip :: KnownNat d => RTree d a -> RTree d b -> RTree d (a, b)
tzip = tzipWith (,)

tunzip :: KnownNat d => RTree d (a, b) -> (RTree d a, RTree d b)
tunzip tree = (tmap fst tree, tmap snd tree)

tfold :: KnownNat d => (a -> b) -> (b -> b -> b) -> RTree d a -> b
tfold leaf node (Leaves xs) = reduce node (map leaf xs)

tdfold
  :: forall (p :: TyFun Nat Type -> Type) k a. KnownNat k
  => Proxy p -> (a -> p @@ 0) -> (forall l. SNat l -> p @@ l -> p @@ l -> p @@ (l + 1)) -> RTree k a -> p @@ k
tdfold motive leaf node (Leaves xs) = dtfold @p @k motive leaf node xs

tscanl, tscanr :: forall a n. KnownNat n => (a -> a -> a) -> RTree n a -> RTree n a
tscanl f (Leaves xs) = Leaves (scanlPar @n f xs)
tscanr f (Leaves xs) = Leaves (scanrPar @n f xs)

-- | Scans of logarithmic depth, for an associative operation. Its first argument comes from where the scan starts.
scanlPar, scanrPar :: forall n a. KnownNat n => (a -> a -> a) -> Vec (2 ^ n) a -> Vec (2 ^ n) a
scanlPar f = joinBlocks 1
  where
    -- Blocks of this size are scanned already, and each second one takes in the total of the one before.
    joinBlocks :: Int -> Vec (2 ^ n) a -> Vec (2 ^ n) a
    joinBlocks size xs = if size == sizeOf xs then xs else joinBlocks (2 * size) (primGenerate element)
      where
        element i
          | i `rem` (2 * size) < size = primIndex xs i
          | otherwise = f (primIndex xs (i - i `rem` size - 1)) (primIndex xs i)
scanrPar f xs = reverse (scanlPar @n f (reverse xs))

#if MIN_VERSION_clash_prelude(1,8,0)
textract :: RTree 0 a -> a
textract = thead

tsplit :: RTree (d + 1) a -> (RTree d a, RTree d a)
tsplit = halves
#endif
