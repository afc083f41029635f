-- | Classes and cases of characters. Latin-1 is decided without the tables, which are read only when they are needed.
module GHC.Unicode
  ( GeneralCategory (..), generalCategory, isAscii, isLatin1, isControl, isAsciiUpper, isAsciiLower, isPrint, isSpace
  , isUpper, isLower, isAlpha, isDigit, isOctDigit, isHexDigit, isAlphaNum, isPunctuation, isSymbol, isSeparator
  , isNumber, isMark, toUpper, toLower, toTitle
  ) where

import GHC.Base
import GHC.Enum
import GHC.Ix
import GHC.List
import GHC.Num
import GHC.Prim
import GHC.Real
import GHC.Show
import GHC.Unicode.Tables

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Enum, Bounded, Ix)

-- | A value for each code: those below the code of a 'Split' are on its left.
data Table a = Everywhere a | Split Int (Table a) (Table a)

-- | From the codes at which the value changes, in order.
tabulate :: [(Int, a)] -> Table a
tabulate [(_, a)] = Everywhere a
tabulate runs = case splitAt (length runs `quot` 2) runs of
  (low, high) -> Split (case head high of (start, _) -> start) (tabulate low) (tabulate high)

at :: Table a -> Char -> a
at (Everywhere a) _ = a
at (Split start low high) c = if ord c < start then at low c else at high c

decimal :: String -> Int
decimal = foldl' (\total digit -> 10 * total + ord digit - ord '0') 0

categories :: Table GeneralCategory
categories = tabulate (from 0 categoryRuns)
 where
  from :: Int -> String -> [(Int, GeneralCategory)]
  from _ [] = []
  from start (letter : text) = case span isDigit text of
    (digits, rest) -> (start, named letter) : (from $! start + max 1 (decimal digits)) rest
  named letter = toEnum (if letter >= 'a' then ord letter - ord 'a' else ord letter - ord 'A' + 26)

generalCategory :: Char -> GeneralCategory
generalCategory = at categories

upperCases, lowerCases, titleCases :: Table (Int -> Int)
upperCases = caseTable upperRuns
lowerCases = caseTable lowerRuns
titleCases = caseTable titleRuns

caseTable :: String -> Table (Int -> Int)
caseTable text = tabulate ((0, id) : runs (numbers text))
 where
  numbers [] = []
  numbers digits = case span isDigit digits of (number, rest) -> decimal number : numbers (drop 1 rest)
  runs (first : final : step : image : rest) = (first, moved) : runs rest
   where
    moved code = if code <= final && (step == 1 || even (code - first)) then code - first + image else code
  runs _ = []

between :: Ord a => a -> a -> a -> Bool
between low high a = low <= a && a <= high

-- | A test within Latin-1, and beyond it a range of categories.
classify :: (Char -> Bool) -> GeneralCategory -> GeneralCategory -> Char -> Bool
classify holds low high c = if isLatin1 c then holds c else between low high (generalCategory c)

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

isPrint, isUpper, isLower, isAlpha, isAlphaNum, isNumber, isMark, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isPrint = classify (\c -> not (isControl c) && c /= '\xad') UppercaseLetter Space
isUpper c = if isLatin1 c then isLatinUpper c else generalCategory c `elem` [UppercaseLetter, TitlecaseLetter]
isLower = classify isLatinLower LowercaseLetter LowercaseLetter
isAlpha = classify isLatinLetter UppercaseLetter OtherLetter
isAlphaNum = classify (\c -> isLatinLetter c || isLatinNumber c) UppercaseLetter OtherNumber
isNumber = classify isLatinNumber DecimalNumber OtherNumber
isMark = classify (const False) NonSpacingMark EnclosingMark
isPunctuation = classify (`elem` "!\"#%&'()*,-./:;?@[\\]_{}¡§«¶·»¿") ConnectorPunctuation OtherPunctuation
isSymbol = classify (`elem` "$+<=>^`|~¢£¤¥¦¨©¬®¯°±´¸×÷") MathSymbol OtherSymbol
isSeparator c = isSpace c && not (isControl c) || between '\x2028' '\x2029' c

isLatinUpper, isLatinLower, isLatinLetter, isLatinNumber :: Char -> Bool
isLatinUpper c = isAsciiUpper c || between 'À' 'Þ' c && c /= '×'
isLatinLower c = isAsciiLower c || between 'ß' 'ÿ' c && c /= '÷' || c == 'µ'
isLatinLetter c = isLatinUpper c || isLatinLower c || c `elem` "ªº"
isLatinNumber c = isDigit c || c `elem` "²³¹¼½¾"

toUpper, toLower, toTitle :: Char -> Char
toUpper = recase upperCases isAsciiLower (negate 32)
toLower = recase lowerCases isAsciiUpper 32
toTitle = recase titleCases isAsciiLower (negate 32)

recase :: Table (Int -> Int) -> (Char -> Bool) -> Int -> Char -> Char
recase table changes offset c
  | changes c = primConvert (ord c + offset)
  | isAscii c = c
  | otherwise = primConvert (at table c (ord c))
