-- Fixed-point numbers, the number wrappers and counters.
module FixedExamples where

import Clash.Class.Counter
import Clash.Num.Erroring
import Clash.Num.Overflowing
import Clash.Num.Saturating
import Clash.Num.Wrapping
import Clash.Num.Zeroing
import Clash.Prelude
import qualified Data.List as L

type F = SFixed 3 2

signedValues :: [SFixed 2 2]
signedValues = fmap Fixed [minBound ..]

unsignedValues :: [UFixed 1 2]
unsignedValues = fmap Fixed [minBound ..]

checksum :: Integral (rep (int + frac)) => [Fixed rep int frac] -> Integer
checksum = L.foldl' (\total x -> (31 * total + toInteger (unFixed x)) `mod` 1000003) 0

saturations :: SaturatingNum a => [a] -> [a]
saturations xs =
  [ x | m <- [SatWrap, SatBound, SatZero, SatSymmetric], a <- xs
      , x <- [satSucc m a, satPred m a] <> [f m a b | b <- xs, f <- [satAdd, satSub, satMul]] ]

-- >>> [1.3, -1.3, 9, -9.0, fromRational (-1.3), fLitR (-1.3), abs (-4), signum (-2), 1.25 * (-0.75) :: F]
-- [1.25,-1.25,3.75,-3.75,-1.5,-1.25,3.75,-1.0,-1.0]
-- >>> (-1.3 :: UFixed 3 2, 3 :: SFixed 4 0, 0.0625 :: UFixed 0 4, signum 0.25 :: SFixed 1 2, read "1.3" :: F, showX (errorX "" :: F))
-- (0.0,3.0,0.0625,0.75,1.25,"undefined")
-- >>> (checksum (saturations signedValues), checksum (saturations unsignedValues))
-- (906973,935954)
-- >>> (checksum [a / b | a <- signedValues, b <- signedValues, b /= 0], checksum [a / b | a <- unsignedValues, b <- unsignedValues, b /= 0])
-- (231707,158217)
-- >>> ([recip a | a <- signedValues, a /= 0], [recip a | a <- unsignedValues, a /= 0], recip (-3) :: F)
-- ([-0.5,-0.75,-0.75,-0.75,-1.0,-1.5,-2.0,-2.0,1.75,1.75,1.25,1.0,0.75,0.5,0.5],[1.75,1.75,1.25,1.0,0.75,0.5,0.5],-0.5)
-- >>> (checksum [divide a b | a <- signedValues, b <- [-1.5, 0.5, 1 :: SFixed 2 1]], divide (1 :: UFixed 1 1) (0.75 :: UFixed 1 2))
-- (548755,1.25)
-- >>> (fmap resizeF signedValues :: [SFixed 1 1], fmap resizeF unsignedValues :: [UFixed 0 2])
-- ([-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-0.5,-0.5,0.0,0.0,0.5,0.5,0.5,0.5,0.5,0.5],[0.0,0.25,0.5,0.75,0.75,0.75,0.75,0.75])
-- >>> (fmap resizeF signedValues :: [SFixed 1 3], resizeF (-1.25 :: F) :: SFixed 5 1, fmap resizeF signedValues :: [SFixed 0 3])
-- ([0.0,0.25,0.5,0.75,-1.0,-0.75,-0.5,-0.25,0.0,0.25,0.5,0.75,-1.0,-0.75,-0.5,-0.25],-1.5,[-0.5,-0.5,-0.5,-0.5,-0.5,-0.5,-0.5,-0.25,0.0,0.25,0.375,0.375,0.375,0.375,0.375,0.375])
-- >>> (fmap (resizeF . sf d1) [minBound :: Signed 5 ..] :: [SFixed 1 3], fmap (resizeF . uf d1) [0 :: Unsigned 4 ..] :: [UFixed 1 2])
-- ([-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-0.5,-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-0.5,0.0,0.5,0.875,0.875,0.875,0.875,0.875,0.875,0.0,0.5,0.875,0.875,0.875,0.875,0.875,0.875],[0.0,0.5,1.0,1.5,1.75,1.75,1.75,1.75,0.0,0.5,1.0,1.5,1.75,1.75,1.75,1.75])
-- >>> (add (3.75 :: F) (1.125 :: SFixed 2 3), sub (-4 :: F) (1.125 :: SFixed 2 3), mul (-4 :: F) (1.125 :: SFixed 2 3), sub (1 :: UFixed 1 1) (1.5 :: UFixed 1 1))
-- (4.875,-4.875,-4.21875,3.5)
-- >>> [[f a | a <- signedValues] | f <- [truncate, floor, ceiling, round, fromEnum]]
-- [[-2,-1,-1,-1,-1,0,0,0,0,0,0,0,1,1,1,1],[-2,-2,-2,-2,-1,-1,-1,-1,0,0,0,0,1,1,1,1],[-2,-1,-1,-1,-1,0,0,0,0,1,1,1,1,2,2,2],[-2,-2,-2,-1,-1,-1,0,0,0,0,0,1,1,1,2,2],[-2,-1,-1,-1,-1,0,0,0,0,0,0,0,1,1,1,1]]
-- >>> [[f a | a <- signedValues] | f <- [abs, negate, signum]]
-- [[-2.0,1.75,1.5,1.25,1.0,0.75,0.5,0.25,0.0,0.25,0.5,0.75,1.0,1.25,1.5,1.75],[1.75,1.75,1.5,1.25,1.0,0.75,0.5,0.25,0.0,-0.25,-0.5,-0.75,-1.0,-1.25,-1.5,-1.75],[-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,-1.0,0.0,1.0,1.0,1.0,1.0,1.0,1.0,1.0]]
-- >>> (properFraction (-1.25 :: F) :: (Int, F), toRational (1.25 :: F), toEnum 2 :: F, succ 1.5 :: F, pred 1.5 :: F)
-- ((-1,-0.25),5 % 4,2.0,2.5,0.5)
-- >>> ([0.5 .. 3.25] :: [F], [1, 0.75 .. 0] :: [F], [2.5 ..] :: [F], [-2, -3 ..] :: [F], [0, 0.75 .. 1.25] :: [F])
-- ([0.5,1.5,2.5,3.5],[1.0,0.75,0.5,0.25,0.0],[2.5,3.5],[-2.0,-3.0,-4.0],[0.0,0.75,1.5])
-- >>> (sf d2 (5 :: Signed 4), uf d1 (5 :: Unsigned 3), unSF (1.5 :: F), unUF (1.5 :: UFixed 1 1), fracShift (0 :: F), pack (-1 :: F), shiftR (3 :: F) 1)
-- (1.25,2.5,6,3,2,0b1_1100,1.5)

edges :: (Integral a, Bounded a) => [a]
edges = [maxBound + 1, minBound - 1, maxBound * 2, 7 * 7, negate minBound, negate 1, abs minBound, succ maxBound, pred minBound]

divisions :: (Integral a, Bounded a) => [a]
divisions = [f a (fromInteger b) | f <- [quot, rem, div, mod], (a, b) <- [(minBound, -1), (7, -2), (minBound, 3)]]

-- >>> (edges <> divisions :: [Saturating (Signed 4)], edges :: [Saturating (Index 10)])
-- ([7,-8,7,7,7,-1,7,7,-8,7,-3,-2,0,1,-2,7,-4,-3,0,-1,1],[9,0,9,9,0,0,0,9,0])
-- >>> (edges <> divisions :: [Wrapping (Signed 4)], edges :: [Wrapping (Index 10)])
-- ([-8,7,-2,1,-8,-1,-8,-8,7,-8,-3,-2,0,1,-2,-8,-4,-3,0,-1,1],[0,9,8,9,0,9,0,0,9])
-- >>> (edges <> divisions :: [Zeroing (Signed 4)], edges :: [Zeroing (Unsigned 4)])
-- ([0,0,0,0,0,-1,0,0,0,0,-3,-2,0,1,-2,0,-4,-3,0,-1,1],[0,0,0,0,0,0,0,0,0])
-- >>> showX (edges <> divisions :: [Erroring (Signed 4)])
-- "[undefined,undefined,undefined,undefined,undefined,-1,undefined,undefined,undefined,undefined,-3,-2,0,1,-2,undefined,-4,-3,0,-1,1]"
-- >>> [(fromOverflowing x, hasOverflowed x) | x <- edges <> divisions :: [Overflowing (Signed 4)]]
-- [(-8,True),(7,True),(-2,True),(1,True),(-8,True),(-1,False),(-8,True),(-8,True),(7,True),(-8,True),(-3,False),(-2,False),(0,False),(1,False),(-2,False),(-8,True),(-4,False),(-3,False),(0,False),(-1,False),(1,False)]
-- >>> [(fromOverflowing x, hasOverflowed x) | x <- edges :: [Overflowing (Unsigned 4)]]
-- [(0,True),(15,True),(14,True),(1,True),(0,False),(15,True),(0,False),(0,True),(15,True)]
-- >>> let o = toOverflowing maxBound + 1 :: Overflowing (Signed 4) in (o * 0, pack o, clearOverflow o, o == clearOverflow o)
-- (Overflowing {fromOverflowing = 0, hasOverflowed = True},0b1_0001,Overflowing {fromOverflowing = -8, hasOverflowed = False},True)
-- >>> (fromSaturating (toSaturating 3 * 3) :: F, fromWrapping (toWrapping 3 * 3) :: F, fromZeroing (toZeroing 3 * 3) :: F, fromErroring (toErroring 3) :: F)
-- (3.75,1.0,0.0,3.0)

-- >>> L.take 6 (L.iterate countSucc (Left 0 :: Either (Index 2) (Unsigned 1)))
-- [Left 0,Left 1,Right 0,Right 1,Left 0,Left 1]
-- >>> L.take 6 (L.iterate countPred (Left 0 :: Either (Index 2) (Unsigned 1)))
-- [Left 0,Right 1,Right 0,Left 1,Left 0,Right 1]
-- >>> L.take 8 (L.iterate countSucc (1 :: Index 2, 1 :: Index 3, 0 :: Signed 1))
-- [(1,1,0),(1,2,-1),(1,2,0),(0,0,-1),(0,0,0),(0,1,-1),(0,1,0),(0,2,-1)]
-- >>> countPred (0 :: Index 3, 0 :: BitVector 1, 0 :: Unsigned 2, 0 :: Index 5)
-- (2,0b1,3,4)
