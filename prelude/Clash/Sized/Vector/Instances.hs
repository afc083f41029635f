{-# LANGUAGE CPP, GADTs, UndecidableInstances #-}

-- | The instances of 'Vec', and its conversions to and from bits.
module Clash.Sized.Vector.Instances (concatBitVector#, unconcatBitVector#, v2bv, bv2v, listToVecTH) where

import Clash.Class.BitPack.Internal (BitPack (..))
import Clash.HaskellPrelude
import Clash.Promoted.Nat.Internal (SNat (..), natInt, snatExp)
import Clash.Sized.Vector.Internal
import Clash.Sized.Vector.Structure
import Clash.Sized.Vector.Traversal
import Clash.Splices.Table (tableExp)
import Clash.XException
import Control.Applicative (Applicative (..))
import Control.DeepSeq (NFData (..))
import Data.Data (Data (..), algebraicType, indexConstr)
import Data.Default.Class (Default (..))
import Data.Distributive (Distributive (..))
import qualified Data.Foldable as Foldable
import qualified Data.Foldable1 as Foldable1
import qualified Data.Functor.Rep as Representable
import qualified Data.List as List
import GHC.Generics (Generic (..), K1 (..), Rec0)
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import GHC.Types (Bit, BitVector, Index, Vec)
import Language.Haskell.TH.Syntax (Exp (..), Lift (..), Q, Quote)

instance (KnownNat n, Eq a) => Eq (Vec n a) where
  xs == ys = reduceOr True (&&) (zipWith (==) xs ys)

instance (KnownNat n, Ord a) => Ord (Vec n a) where
  compare xs ys = reduceOr EQ (<>) (zipWith compare xs ys)

instance (KnownNat n, Semigroup a) => Semigroup (Vec n a) where
  (<>) = zipWith (<>)

instance (KnownNat n, Monoid a) => Monoid (Vec n a) where
  mempty = repeat mempty

instance Functor (Vec n) where
  fmap = map

instance KnownNat n => Applicative (Vec n) where
  pure = repeat
  (<*>) = zipWith id
  liftA2 = zipWith

#if MIN_VERSION_clash_prelude(1,8,0)
#define FOLDABLE KnownNat n
#else
#define FOLDABLE (KnownNat n, 1 <= n)
#endif

instance FOLDABLE => Foldable (Vec n) where
  fold = reduceOr mempty mappend
  foldMap f xs = reduceOr mempty mappend (map f xs)
  foldr = foldr
  foldl = foldl
  foldr1 f = Foldable.foldr1 f . toList
  foldl1 f = Foldable.foldl1 f . toList
  toList = toList
  null xs = sizeOf xs == 0
  length = sizeOf
  maximum = reduceOr (error "the vector is empty") (\a b -> if a >= b then a else b)
  minimum = reduceOr (error "the vector is empty") (\a b -> if a <= b then a else b)
  sum = reduceOr 0 (+)
  product = reduceOr 1 (*)

instance FOLDABLE => Traversable (Vec n) where
  traverse = traverse#

#if MIN_VERSION_clash_prelude(1,8,0)
instance (KnownNat n, 1 <= n) => Foldable1.Foldable1 (Vec n) where
  foldMap1 f xs = reduce (<>) (map f xs)
#endif

#if MIN_VERSION_clash_prelude(1,10,0)
instance KnownNat n => Distributive (Vec n) where
  distribute = Representable.distributeRep

instance KnownNat n => Representable.Representable (Vec n) where
  type Rep (Vec n) = Index n
  tabulate f = map f indicesI
  index = (!!)
#endif

showVector :: (a -> ShowS) -> Int -> Vec n a -> ShowS
showVector element d xs =
  showParen (d > 5 && sizeOf xs > 0) (foldr (\x rest -> element x . showString " :> " . rest) (showString "Nil") xs)

instance Show a => Show (Vec n a) where
  showsPrec = showVector (showsPrec 6)

instance ShowX a => ShowX (Vec n a) where
  showsPrecX = showsPrecXWith (showVector (showsPrecX 6))

instance (Default a, KnownNat n) => Default (Vec n a) where
  def = repeat def

instance NFData a => NFData (Vec n a) where
  rnf = foldr (seq . rnf) ()

instance (NFDataX a, KnownNat n) => NFDataX (Vec n a) where
  deepErrorX message = repeat (deepErrorX message)
  hasUndefined xs = reduceOr False (||) (map hasUndefined xs)
  ensureSpine = map ensureSpine
  rnfX = foldr deepseqX ()

instance Lift a => Lift (Vec n a) where
  lift = liftElements . toList

-- | A vector whose length is that of the list.
listToVecTH :: Lift a => [a] -> Q Exp
listToVecTH = liftElements

-- | A list in the code is checked in linear time, without arithmetic for each element.
liftElements :: (Quote m, Lift a) => [a] -> m Exp
liftElements list
  | _ : _ <- List.drop longestPlainTable list, Just (function, numbers) <- liftsAsNumbers list =
      pure (tableExp function numbers)
  | otherwise = AppE (VarE 'ofLength `AppE` snatExp (toInteger (Foldable.length list))) . ListE <$> traverse lift list

-- | Up to here the generated code shows each element.
longestPlainTable :: Int
longestPlainTable = 16

ofLength :: SNat n -> [a] -> Vec n a
ofLength SNat = unsafeFromList

-- | Generic code sees the list of the elements.
instance (KnownNat n, Data a) => Data (Vec n a) where
  gfoldl apply start xs = start unsafeFromList `apply` toList xs
  gunfold apply start _ = apply (start unsafeFromList)
  toConstr xs = indexConstr (dataTypeOf xs) 1
  dataTypeOf _ = algebraicType "Clash.Sized.Vector.Traversal.Vec" [("unsafeFromList", [], False)]

instance KnownNat n => Generic (Vec n a) where
  type Rep (Vec n a) = Rec0 [a]
  from = K1 . toList
  to = unsafeFromList . unK1

instance (KnownNat n, BitPack a) => BitPack (Vec n a) where
  type BitSize (Vec n a) = n * BitSize a
  pack xs = primConcatAll (map pack xs)
  unpack bits = map unpack (unconcatBitVector# @n @(BitSize a) bits)

concatBitVector# :: (KnownNat n, KnownNat m) => Vec n (BitVector m) -> BitVector (n * m)
concatBitVector# = primConcatAll

unconcatBitVector# :: forall n m. (KnownNat n, KnownNat m) => BitVector (n * m) -> Vec n (BitVector m)
unconcatBitVector# bits = primGenerate (\i -> primSlice bits ((natInt @n - 1 - i) * natInt @m))

v2bv :: KnownNat n => Vec n Bit -> BitVector n
v2bv = primConcatAll

bv2v :: forall n. KnownNat n => BitVector n -> Vec n Bit
bv2v bits = primGenerate (\i -> primSlice bits (natInt @n - 1 - i))
