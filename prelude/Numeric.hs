{-# LANGUAGE CPP #-}

module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showFFloat, showFloat
  , readSigned, readInt, readDec, readOct, readHex, readFloat, fromRat, Floating (..)
#if MIN_VERSION_base(4,16,0)
  , showBin, readBin
#endif
  ) where

import GHC.Float
import GHC.Read
import GHC.Show
import Prelude
import Text.Read.Lex

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence a
  | a < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate a))
  | otherwise = showPositive a

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit = showDigits (toInteger base) digit . toInteger

showDigits :: Integer -> (Int -> Char) -> Integer -> ShowS
showDigits base digit n
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise = (if n < base then id else showDigits base digit (n `quot` base)) . showChar (digit lowest)
 where
  lowest = fromInteger (n `rem` base) :: Int

showInt :: Integral a => a -> ShowS
showInt = showDigits 10 intToDigit . toInteger

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showDigits 16 intToDigit . toInteger
showOct = showDigits 8 intToDigit . toInteger

showFloat :: (RealFloat a, Show a) => a -> ShowS
showFloat = shows

-- | Without an exponent, to so many decimals or to as many as tell the number from its neighbours.
showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat wanted a
  | isNaN a = showString "NaN"
  | a < 0 || isNegativeZero a = showChar '-' . showFFloat wanted (negate a)
  | isInfinite a = showString "Infinity"
  | otherwise = shows whole . if decimals == 0 then id else showChar '.' . showString (tail (show (unit + fraction)))
 where
  roundedTo :: Int -> Rational -> Rational
  roundedTo places value = fromInteger (round (value * 10 ^ places)) / 10 ^ places
  shortest = until (\places -> fromRational (roundedTo places (toRational a)) == a) (+ 1) (1 :: Int)
  decimals = maybe shortest (max 0) wanted
  unit = 10 ^ decimals :: Integer
  (whole, fraction) = truncate (roundedTo decimals (roundedTo shortest (toRational a)) * fromInteger unit) `divMod` unit

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readDigits 10
readOct = readDigits 8
readHex = readDigits 16

readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational value, rest) | ((value, _), rest) <- readNumber text]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational

#if MIN_VERSION_base(4,16,0)
showBin :: Integral a => a -> ShowS
showBin = showDigits 2 intToDigit . toInteger

readBin :: (Eq a, Num a) => ReadS a
readBin = readDigits 2
#endif
