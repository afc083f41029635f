-- | Classes and cases of characters. Beyond Latin-1 they stop with an error, as there are no Unicode tables here.
module GHC.Unicode
  ( isAscii, isLatin1, isControl, isAsciiUpper, isAsciiLower, isPrint, isSpace, isUpper, isLower, isAlpha, isDigit
  , isOctDigit, isHexDigit, isAlphaNum, isPunctuation, isSymbol, isSeparator, isNumber, toUpper, toLower, toTitle
  ) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Prim

between :: Char -> Char -> Char -> Bool
between low high c = low <= c && c <= high

inLatin1 :: (Char -> a) -> Char -> a
inLatin1 f c = if isLatin1 c then f c else error "Data.Char: only the characters of Latin-1 are classified"

isAscii, isLatin1, isControl, isAsciiUpper, isAsciiLower, isDigit, isOctDigit, isHexDigit, isSpace :: Char -> Bool
isAscii c = c <= '\x7f'
isLatin1 c = c <= '\xff'
isControl c = c < ' ' || between '\x7f' '\x9f' c
isAsciiUpper = between 'A' 'Z'
isAsciiLower = between 'a' 'z'
isDigit = between '0' '9'
isOctDigit = between '0' '7'
isHexDigit c = isDigit c || between 'A' 'F' c || between 'a' 'f' c
isSpace c = between '\t' '\r' c || between '\x2000' '\x200a' c || c `elem` " \xa0\x1680\x202f\x205f\x3000"

isPrint, isUpper, isLower, isAlpha, isAlphaNum, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isPrint = inLatin1 (\c -> not (isControl c) && c /= '\xad')
isUpper = inLatin1 (\c -> isAsciiUpper c || between '\xc0' '\xde' c && c /= '\xd7')
isLower = inLatin1 (\c -> isAsciiLower c || between '\xdf' '\xff' c && c /= '\xf7' || c == '\xb5')
isAlpha c = isUpper c || isLower c || c `elem` "\xaa\xba"
isAlphaNum c = isAlpha c || isNumber c
isNumber = inLatin1 (\c -> isDigit c || c `elem` "\xb2\xb3\xb9\xbc\xbd\xbe")
isPunctuation = inLatin1 (`elem` "!\"#%&'()*,-./:;?@[\\]_{}\xa1\xa7\xab\xb6\xb7\xbb\xbf")
isSymbol c = isPrint c && not (isAlphaNum c || isPunctuation c || isSeparator c)
isSeparator c = isSpace c && not (isControl c) || between '\x2028' '\x2029' c

toUpper, toLower, toTitle :: Char -> Char
toUpper '\xb5' = '\x39c'
toUpper '\xff' = '\x178'
toUpper c = if isLower c && c /= '\xdf' then primConvert (ord c - 32) else c
toLower c = if isUpper c then primConvert (ord c + 32) else c
toTitle = toUpper
