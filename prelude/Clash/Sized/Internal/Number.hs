{-# LANGUAGE AllowAmbiguousTypes #-}

-- | What the sized number types have in common. A variable @num@ must be a primitive number type, of width @w@.
module Clash.Sized.Internal.Number where

import Clash.Class.Num (SaturationMode (..))
import Clash.Promoted.Nat.Internal (natInt, sized)
import Clash.XException.Internal (errorX)
import GHC.Prim
import GHC.TypeLits
import GHC.Types (Bit, BitVector)
import Language.Haskell.TH.Syntax (Exp (..), Lit (..), Name)
import Prelude

constant :: Integer -> num
constant = primConvert

valueOf :: num -> Integer
valueOf = primConvert

isHigh :: Bit -> Bool
isHigh b = primEqual b (constant 1)

isZero :: num -> Bool
isZero a = primEqual a (constant 0)

isSet :: num -> Int -> Bool
isSet a position = isHigh (primSlice a position)

topBit :: forall (w :: Nat) num. num -> Bit
topBit a = if natInt @w == 0 then constant 0 else primSlice a (natInt @w - 1)

isPowerOfTwo :: Integer -> Bool
isPowerOfTwo n = isZero (primAnd n (n - 1))

-- | The remainder by a constant. For a power of two it takes no logic.
wrapTo :: Int -> Int -> Int
wrapTo size a = if isPowerOfTwo (toInteger size) then primAnd a (size - 1) else primMod a size

-- | A rotation shifts two copies of the number.
rotateUp, rotateDown :: forall (w :: Nat) num. num -> Int -> num
rotateUp a distance
  | natInt @w == 0 = a
  | otherwise = primSlice (primShiftLeft (doubled @w a) (wrapTo (natInt @w) distance)) (natInt @w)
rotateDown a distance
  | natInt @w == 0 = a
  | otherwise = primSlice (primShiftRight (doubled @w a) (wrapTo (natInt @w) distance)) 0

doubled :: forall (w :: Nat) num. num -> BitVector (w + w)
doubled a = primConcat a a

-- | A tree of adders, each no wider than its sum.
countOnes :: forall (w :: Nat) num. num -> Integer
countOnes a = count 0 (natInt @w)
  where
    count :: Int -> Int -> Integer
    count start size
      | size == 0 = 0
      | size == 1 = valueOf (primSlice a start :: Bit)
      | otherwise = let half = size `quot` 2 in count start half + count (start + half) (size - half)

leadingZeros, trailingZeros :: forall (w :: Nat) num. num -> Integer
leadingZeros a = firstWhere (natInt @w) (\position -> isSet a (natInt @w - 1 - position))
trailingZeros a = firstWhere (natInt @w) (isSet a)

firstWhere :: Int -> (Int -> Bool) -> Integer
firstWhere size holds = search 0
  where
    search :: Int -> Integer
    search position = if position == size || holds position then toInteger position else search (position + 1)

-- | Takes whether the result left the range, the bound that it passed, that bound in a symmetric range, and the
-- wrapped result.
saturate :: SaturationMode -> Bool -> num -> num -> num -> num
saturate mode outside bound symmetricBound wrapped = case mode of
  SatWrap -> wrapped
  SatBound -> instead bound
  SatZero -> instead (constant 0)
  SatSymmetric -> instead symmetricBound
  SatError -> instead (errorX "the result is out of range")
  where instead value = if outside then value else wrapped

-- | Undefined wherever the mask has a one.
masked :: Integer -> Integer -> num
masked mask value = primXor (constant value) (primAnd (constant mask) (errorX "a masked bit"))

-- * The syntax of constants

-- | Takes the type's name and size, and the value.
numberExp :: Name -> Integer -> Integer -> Exp
numberExp name size value = SigE (VarE 'constant `AppE` LitE (IntegerL value)) (sized name size)

maskedExp :: Integer -> Integer -> Integer -> Exp
maskedExp width mask value =
  SigE (VarE 'masked `AppE` LitE (IntegerL mask) `AppE` LitE (IntegerL value)) (sized ''BitVector width)
