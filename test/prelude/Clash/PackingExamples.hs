{-# OPTIONS_GHC -fconstraint-solver-iterations=20 #-}

-- Bits of values, and undefined values.
module PackingExamples where

import Clash.Prelude
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Int
import Data.Monoid (Sum (..))
import Data.Ord (Down (..))
import Data.Word

data Shape = Dot | Line Bit | Box (Signed 2) Bool
  deriving (Show, Generic, BitPack, NFDataX, ShowX)

data Entry = Entry { key :: Index 3, shapes :: Vec 2 Shape }
  deriving (Show, Generic, BitPack, NFDataX, ShowX)

none :: a
none = errorX "none"

-- >>> (pack Dot, pack (Line 1), pack (Box (-2) True), pack (Entry 2 (Dot :> Box 1 False :> Nil)))
-- (0b0_0...,0b0_11..,0b1_0101,0b1000_...1_0010)
-- >>> [unpack bits :: Shape | bits <- [0, 0b01_100, 0b10_011, 0b11_101]]
-- [Dot,Line 1,Box 1 True,Box -2 True]
-- >>> (pack (Nothing :: Maybe Bit), pack (Left 1 :: Either Bit (Signed 3)), pack (), pack (True, (), low, 2 :: Unsigned 2))
-- (0b0.,0b01..,0,0b1010)
-- >>> pack (high, low, high, low, low, high, high, high, low, low, low, high)
-- 0b1010_0111_0001
-- >>> (pack (none :: Maybe Bool), pack (Just (none :: Bool)), pack (none :: Vec 2 Bool), pack (True, none :: Unsigned 2))
-- (0b..,0b1.,0b..,0b1..)
-- >>> (pack (-2 :: Int8), pack (1.5 :: Float), unpack 0xFFFE :: Int16, bitCoerce (-1 :: Int8) :: Word8)
-- (0b1111_1110,0b0011_1111_1100_0000_0000_0000_0000_0000,-2,255)
-- >>> (pack (Identity True), pack (Down high), pack (Const low :: Const Bit ()), pack (Compose (Just (Just True))))
-- (0b1,0b1,0b0,0b111)
-- >>> showX (unpack 3 :: Index 3, unpack (deepErrorX "") :: Bool, unpack (deepErrorX "") :: Maybe Bit)
-- "(undefined,undefined,undefined)"
-- >>> (bitCoerceMap @(Vec 2 Bit) reverse (1 :: Unsigned 2), boolToBV True :: BitVector 3, boolToBit True, bitToBool low)
-- (2,0b001,1,False)
-- >>> (isLike (Line 1) (Line none), isLike (Line none) (Line 1), packXWith (pack . (> 0)) (none :: Int))
-- (True,False,0b.)
-- >>> let x = 0b110100 :: Unsigned 6 in (x ! (2 :: Int), msb x, lsb x, slice d4 d2 x, setSlice d1 d0 3 x, replaceBit (5 :: Int) 0 x)
-- (1,1,0,0b101,55,20)
-- >>> (split (0b110100 :: Unsigned 6) :: (BitVector 2, BitVector 4), reduceAnd (), reduceOr (low, high), reduceXor (7 :: Signed 4))
-- ((0b11,0b0100),1,1,1)

-- >>> showX (none :: Int, Just (none :: Bit), 1 :> none :> Nil :: Vec 2 Int, [1, none :: Int], "ab", Left (-1) :: Either Int ())
-- "(undefined,Just undefined,1 :> undefined :> Nil,[1,undefined],\"ab\",Left (-1))"
-- >>> showX (deepErrorX "" :: Entry, deepErrorX "" :: (Bit, BitVector 2), ensureSpine (none :: (Int, Vec 1 Bool)))
-- "(Entry {key = undefined, shapes = undefined :> undefined :> Nil},(undefined,0b..),(undefined,undefined :> Nil))"
-- >>> showX (Just (Entry 1 (Box (-1) none :> Dot :> Nil)))
-- "Just Entry {key = 1, shapes = Box -1 undefined :> Dot :> Nil}"
-- >>> [hasUndefined Dot, hasUndefined (Line none), hasUndefined (pack Dot), hasUndefined (Sum (none :: Int)), hasUndefined [1, none :: Int]]
-- [False,True,True,True,True]
-- >>> (none `seqX` 'a', Line none `deepseqX` 'b', none `hwSeqX` 'c', rnfX (none :: Entry), rwhnfX none, showX (forceX (Line none)))
-- ('a','b','c',(),(),"Line undefined")
-- >>> (maybeIsX (none :: Int), maybeIsX 'a', maybeHasX (1 :: Int, none :: Int), either (const "X") show (isX (none :: Int)), hasX 'a')
-- (Nothing,Just 'a',Nothing,"X",Right 'a')
-- >>> fromJustX (Nothing :: Maybe Int)
-- *** undefined
-- >>> xToError (none :: Int)
-- *** error
-- >>> undefined :: Int
-- *** undefined
