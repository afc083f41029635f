{-# LANGUAGE CPP, UndecidableInstances #-}

-- | A generator for each type, and the simpler values to try when one fails.
module Test.QuickCheck.Arbitrary
  ( Arbitrary (..), CoArbitrary (..), arbitraryBoundedIntegral, arbitraryBoundedEnum, arbitrarySizedIntegral
  , shrinkIntegral, shrinkList, shrinkNothing, coarbitraryIntegral, vector
  ) where

import Clash.Signal.Delayed.Internal (DSignal (..))
import Clash.Signal.Internal (Signal (..))
import Clash.Sized.Fixed (Fixed (..))
import Clash.Sized.RTree (RTree, t2v, v2t)
import qualified Clash.Sized.Vector as Vector
import Data.Int
import Data.List (inits, tails)
import Data.Word
import GHC.TypeLits (KnownNat, type (+))
import GHC.Types (Bit, BitVector, Index, Signed, Unsigned, Vec)
import Prelude
import Test.QuickCheck.Gen

class Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  shrink = shrinkNothing

-- | Makes a generator depend on a value, which gives generated functions.
class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b

arbitraryBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = choose (minBound, maxBound)

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

arbitrarySizedIntegral :: Integral a => Gen a
arbitrarySizedIntegral = sized (\size -> fromIntegral <$> choose (negate size, size))

vector :: Arbitrary a => Int -> Gen [a]
vector count = vectorOf count arbitrary

shrinkNothing :: a -> [a]
shrinkNothing _ = []

shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral a = [fromInteger (toInteger a - step) | step <- takeWhile (/= 0) (iterate (`quot` 2) (toInteger a))]

shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkList simpler list = [before ++ after | (before, _ : after) <- zip (inits list) (tails list)] ++ shrinkEach simpler list

shrinkEach :: (a -> [a]) -> [a] -> [[a]]
shrinkEach simpler list = [before ++ b : after | (before, a : after) <- zip (inits list) (tails list), b <- simpler a]

coarbitraryIntegral :: Integral a => a -> Gen b -> Gen b
coarbitraryIntegral = variant

#define NUMBER(context, Number, generator) \
  instance context => Arbitrary Number where { arbitrary = generator; shrink = shrinkIntegral }; \
  instance context => CoArbitrary Number where { coarbitrary = coarbitraryIntegral }

NUMBER((), Integer, arbitrarySizedIntegral)
NUMBER((), Int, arbitrarySizedIntegral)
NUMBER((), Int8, arbitraryBoundedIntegral)
NUMBER((), Int16, arbitraryBoundedIntegral)
NUMBER((), Int32, arbitraryBoundedIntegral)
NUMBER((), Int64, arbitraryBoundedIntegral)
NUMBER((), Word, arbitraryBoundedIntegral)
NUMBER((), Word8, arbitraryBoundedIntegral)
NUMBER((), Word16, arbitraryBoundedIntegral)
NUMBER((), Word32, arbitraryBoundedIntegral)
NUMBER((), Word64, arbitraryBoundedIntegral)
NUMBER(KnownNat n, (BitVector n), arbitraryBoundedIntegral)
NUMBER(KnownNat n, (Unsigned n), arbitraryBoundedIntegral)
NUMBER(KnownNat n, (Signed n), arbitraryBoundedIntegral)
NUMBER(KnownNat n, (Index n), arbitraryBoundedIntegral)

instance Arbitrary () where arbitrary = pure ()
instance Arbitrary Bool where { arbitrary = arbitraryBoundedEnum; shrink b = [False | b] }
instance Arbitrary Char where arbitrary = chooseEnum (' ', '~')
instance Arbitrary a => Arbitrary [a] where { arbitrary = listOf arbitrary; shrink = shrinkList shrink }
instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = MkGen (\seed size a -> unGen (coarbitrary a arbitrary) seed size)

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = frequency [(1, pure Nothing), (3, Just <$> arbitrary)]
  shrink = maybe [] (\a -> Nothing : map Just (shrink a))

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = oneof [Left <$> arbitrary, Right <$> arbitrary]
  shrink = either (map Left . shrink) (map Right . shrink)

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = (,) <$> arbitrary <*> arbitrary
  shrink (a, b) = map (\simpler -> (simpler, b)) (shrink a) ++ map ((,) a) (shrink b)

#define E(field) Arbitrary field
#define TUPLE(size, whole, rest, context) instance context => Arbitrary whole where \
  { arbitrary = fmap (\(a, rest) -> whole) arbitrary; shrink whole = map (\(a, rest) -> whole) (shrink (a, rest)) }
#include "../../Clash/tuples.h"

instance (KnownNat n, Arbitrary a) => Arbitrary (Vec n a) where
  arbitrary = Vector.traverse# id (Vector.repeat arbitrary)
  shrink = map Vector.unsafeFromList . shrinkEach shrink . Vector.toList

instance (KnownNat d, Arbitrary a) => Arbitrary (RTree d a) where
  arbitrary = v2t <$> arbitrary
  shrink = map v2t . shrink . t2v

instance Arbitrary (rep (int + frac)) => Arbitrary (Fixed rep int frac) where
  arbitrary = Fixed <$> arbitrary
  shrink = map Fixed . shrink . unFixed

instance Arbitrary a => Arbitrary (Signal dom a) where arbitrary = (:-) <$> arbitrary <*> arbitrary
instance Arbitrary a => Arbitrary (DSignal dom delay a) where arbitrary = DSignal <$> arbitrary

instance CoArbitrary Bool where coarbitrary = variant . fromEnum
instance CoArbitrary a => CoArbitrary [a] where coarbitrary list = variant (length list) . foldr ((.) . coarbitrary) id list
instance CoArbitrary a => CoArbitrary (Maybe a) where coarbitrary = coarbitrary . maybe [] pure
instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where coarbitrary (a, b) = coarbitrary a . coarbitrary b
instance CoArbitrary a => CoArbitrary (Vec n a) where coarbitrary = coarbitrary . Vector.toList
instance (KnownNat d, CoArbitrary a) => CoArbitrary (RTree d a) where coarbitrary = coarbitrary . t2v
instance CoArbitrary (rep (int + frac)) => CoArbitrary (Fixed rep int frac) where coarbitrary = coarbitrary . unFixed

-- | By a prefix of its values.
instance CoArbitrary a => CoArbitrary (Signal dom a) where
  coarbitrary signal generator = sized (\size -> coarbitrary (take size (foldr (:) [] signal)) generator)

instance CoArbitrary a => CoArbitrary (DSignal dom delay a) where coarbitrary = coarbitrary . toSignal
