-- | Values from a seed and a size. The seed is fixed, so every run sees the same ones.
module Test.QuickCheck.Gen
  ( Gen (..), variant, sized, getSize, resize, scale, choose, chooseInt, chooseInteger, chooseEnum
  , oneof, frequency, elements, suchThat, vectorOf, listOf, listOf1, generate, sample', sample
  ) where

import Control.Monad (ap, liftM, replicateM)
import Data.Bits (shiftR, xor)
import Data.Word (Word64)
import Prelude

newtype Gen a = MkGen { unGen :: Word64 -> Int -> a }

instance Functor Gen where fmap = liftM
instance Applicative Gen where { pure a = MkGen (\_ _ -> a); (<*>) = ap }

instance Monad Gen where
  first >>= next = MkGen (\seed size -> unGen (next (unGen first (branch 0 seed) size)) (branch 1 seed) size)

-- | A seed that is unrelated to the given one and to its other branches, by SplitMix's mixing function.
branch :: Word64 -> Word64 -> Word64
branch which seed = stir 31 (stir 27 (stir 30 (seed + (which + 1) * 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9) * 0x94d049bb133111eb)
  where stir distance word = word `xor` shiftR word distance

variant :: Integral n => n -> Gen a -> Gen a
variant which generator = MkGen (unGen generator . branch (fromIntegral which + 2))

sized :: (Int -> Gen a) -> Gen a
sized generator = getSize >>= generator

getSize :: Gen Int
getSize = MkGen (\_ size -> size)

resize :: Int -> Gen a -> Gen a
resize = scale . const

scale :: (Int -> Int) -> Gen a -> Gen a
scale change generator = MkGen (\seed -> unGen generator seed . change)

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger (a, b) = MkGen (\seed _ -> min a b + covering count seed `mod` count)
  where
    count = abs (b - a) + 1
    -- Eight bits to spare keep the remainder close to uniform.
    covering :: Integer -> Word64 -> Integer
    covering 0 _ = 0
    covering rest seed = toInteger (branch 0 seed) + 0x1_0000_0000_0000_0000 * covering (shiftR rest 56) (branch 1 seed)

choose :: Integral a => (a, a) -> Gen a
choose (a, b) = fromInteger <$> chooseInteger (toInteger a, toInteger b)

chooseInt :: (Int, Int) -> Gen Int
chooseInt = choose

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (a, b) = toEnum <$> choose (fromEnum a, fromEnum b)

frequency :: [(Int, Gen a)] -> Gen a
frequency choices = choose (1, sum (map fst choices)) >>= pick choices
  where
    pick :: [(Int, Gen a)] -> Int -> Gen a
    pick [] _ = error "there is nothing to choose from"
    pick ((weight, generator) : others) n = if n <= weight then generator else pick others (n - weight)

oneof :: [Gen a] -> Gen a
oneof = frequency . map ((,) 1)

elements :: [a] -> Gen a
elements = oneof . map pure

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat generator wanted = generator >>= \a -> if wanted a then pure a else scale (+ 1) (generator `suchThat` wanted)

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf = replicateM

listOf, listOf1 :: Gen a -> Gen [a]
listOf generator = sized (\size -> choose (0, size)) >>= (`vectorOf` generator)
listOf1 generator = (:) <$> generator <*> listOf generator

generate :: Gen a -> IO a
generate generator = pure (unGen generator 0 30)

sample' :: Gen a -> IO [a]
sample' generator = generate (traverse (`resize` generator) [0, 2 .. 20])

sample :: Show a => Gen a -> IO ()
sample generator = sample' generator >>= mapM_ print
