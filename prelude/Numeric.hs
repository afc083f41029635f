{-# LANGUAGE CPP #-}

module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showEFloat, showFFloat, showGFloat, showFFloatAlt
  , showGFloatAlt, showFloat, floatToDigits, lexDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, fromRat, Floating (..)
#if MIN_VERSION_base(4,16,0)
  , showBin, readBin
#endif
  ) where

import Data.Char
import Data.List
import GHC.Float
import GHC.Read (readSigned)
import GHC.Tokens
import Prelude

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence a
  | a < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate a))
  | otherwise = showPositive a

showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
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

showHex, showOct :: Integral a => a -> ShowS
showHex = showDigits 16 intToDigit . toInteger
showOct = showDigits 8 intToDigit . toInteger

-- | The fewest digits in a base that tell a number from its neighbours, and the power of the base for @0.digits@.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base a
  | a == 0 = ([0], 0)
  | otherwise = head [digitsOf n places | places <- [1 ..], n <- nearest places, identifies n places]
 where
  exact = toRational a
  radix = fromInteger base :: Rational
  estimate = floor (fromIntegral (exponent a - 1) / logBase 2 (fromInteger base :: Double)) :: Int
  power = until (\above -> exact < radix ^^ above) (+ 1) estimate
  unit :: Int -> Rational
  unit places = radix ^^ (power - places)
  nearest places = let steps = exact / unit places in [floor (steps + 0.5), floor steps, ceiling steps]
  identifies n places = fromRational (fromInteger n * unit places) == a
  digitsOf n places = let digits = expand n [] in (dropWhileEnd (== 0) digits, power - places + length digits)
  expand :: Integer -> [Int] -> [Int]
  expand n digits = if n == 0 then digits else expand (n `quot` base) (fromInteger (n `rem` base) : digits)

-- | Deals with the sign and with what is no number, and gives the decimal digits of the rest to a function.
withDigits :: RealFloat a => (([Int], Int) -> String) -> a -> ShowS
withDigits render a
  | isNaN a = showString "NaN"
  | a < 0 || isNegativeZero a = showChar '-' . withDigits render (negate a)
  | isInfinite a = showString "Infinity"
  | otherwise = showString (render (floatToDigits 10 a))

-- | The number @0.digits * 10 ^ places@, rounded to a whole one.
roundedAt :: Int -> [Int] -> Integer
roundedAt places digits = round (fromInteger whole * 10 ^^ (places - length digits) :: Rational)
 where
  whole = foldl' (\total digit -> 10 * total + toInteger digit) 0 digits

plain :: Bool -> Maybe Int -> ([Int], Int) -> String
plain keepsPoint wanted (digits, power) = show whole ++ ['.' | keepsPoint || decimals > 0] ++ tail (show (unit + part))
 where
  decimals = maybe (max 1 (length digits - power)) (max 0) wanted
  unit = 10 ^ decimals :: Integer
  (whole, part) = roundedAt (power + decimals) digits `divMod` unit

scientific :: Maybe Int -> ([Int], Int) -> String
scientific wanted (digits, power) = plain False (Just decimals) leading ++ 'e' : show shown
 where
  decimals = maybe (max 1 (length digits - 1)) (max 0) wanted
  carries = roundedAt (decimals + 1) digits >= 10 ^ (decimals + 1)
  leading = (if carries then [1] else digits, 1)
  shown = if digits == [0] then 0 else if carries then power else power - 1

general :: Bool -> Maybe Int -> ([Int], Int) -> String
general keepsPoint wanted number@(_, power) =
  if power < 0 || power > 7 then scientific wanted number else plain keepsPoint wanted number

showFloat :: RealFloat a => a -> ShowS
showFloat = showGFloat Nothing

showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat = withDigits . scientific
showFFloat = withDigits . plain False
showGFloat = withDigits . general False
showFFloatAlt = withDigits . plain True
showGFloatAlt = withDigits . general True

lexDigits :: ReadS String
lexDigits text = [parts | parts@(_ : _, _) <- [span isDigit text]]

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
