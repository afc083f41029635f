-- | Haskell's tokens, for 'GHC.Read.Read'.
module GHC.Tokens (lex, lexLitChar, readLitChar, unescape, readInt, readDigits, readNumber, digitToInt) where

import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Unicode
import Text.ParserCombinators.ReadP (ReadS)

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
  | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
  | otherwise = error "Char.digitToInt: not a digit"

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid valueOf text = case span isValid text of
  ([], _) -> []
  (digits, rest) -> [(foldl' (\total digit -> total * base + fromIntegral (valueOf digit)) 0 digits, rest)]

readDigits :: Num a => Int -> ReadS a
readDigits base = readInt (fromIntegral base) (\c -> isHexDigit c && digitToInt c < base) digitToInt

-- | A literal without a sign, and whether it is written as a whole number.
readNumber :: ReadS (Rational, Bool)
readNumber ('0' : letter : text)
  | Just base <- lookup letter [('x', 16), ('X', 16), ('o', 8), ('O', 8)]
  , [(value, rest)] <- readDigits base text = [((value, True), rest)]
readNumber text =
  [ (((whole + fraction) * 10 ^^ power, length rest == length afterWhole), rest)
  | (whole, afterWhole) <- readDigits 10 text
  , (fraction, afterFraction) <- orZero readFraction afterWhole
  , (power, rest) <- orZero readExponent afterFraction
  ]

orZero :: Num a => ReadS a -> ReadS a
orZero reader text = take 1 (reader text ++ [(0, text)])

readFraction :: ReadS Rational
readFraction ('.' : text) = [(digits / 10 ^ (length text - length rest), rest) | (digits, rest) <- readDigits 10 text]
readFraction _ = []

readExponent :: ReadS Integer
readExponent (letter : text) | letter `elem` "eE" = case text of
  '-' : digits -> [(negate power, rest) | (power, rest) <- readDigits 10 digits]
  '+' : digits -> readDigits 10 digits
  digits -> readDigits 10 digits
readExponent _ = []

readLitChar :: ReadS Char
readLitChar [] = []
readLitChar ('\\' : text) = [(c, skipEmptyEscape rest) | (c, rest) <- take 1 (readEscape text)]
readLitChar (c : rest) = [(c, skipEmptyEscape rest)]

-- | The characters between the quotes of a string literal.
unescape :: String -> String
unescape body = concat [c : unescape rest | (c, rest) <- readLitChar (skipEmptyEscape body)]

skipEmptyEscape :: String -> String
skipEmptyEscape ('\\' : '&' : rest) = skipEmptyEscape rest
skipEmptyEscape rest = rest

readEscape :: ReadS Char
readEscape text = named ++ [(toEnum (fromInteger code), rest) | (code, rest) <- numbered, code <= 0x10FFFF]
 where
  names = zip (map (: []) "abtnvfr\\\"'") "\a\b\t\n\v\f\r\\\"'" ++ ("DEL", '\DEL') : zip asciiTab ['\0' ..]
  named = [(c, drop (length name) text) | (name, c) <- names, take (length name) text == name]
  numbered = case text of
    'x' : digits -> readDigits 16 digits
    'o' : digits -> readDigits 8 digits
    digits -> readDigits 10 digits

-- | The text that a reader takes.
consumed :: ReadS a -> ReadS String
consumed reader text = [(take (length text - length rest) text, rest) | (_, rest) <- reader text]

lexLitChar :: ReadS String
lexLitChar = consumed readLitChar

lex :: ReadS String
lex input = case dropWhile isSpace input of
  [] -> [("", "")]
  '\'' : text -> [('\'' : literal ++ "'", rest) | (literal, '\'' : rest) <- lexLitChar text, literal /= "'"]
  '"' : text -> [('"' : literal, rest) | (literal, rest) <- consumed closeString text]
  text@(c : rest)
    | c `elem` ",;()[]{}`" -> [([c], rest)]
    | isOperator c -> [span isOperator text]
    | isDigit c -> consumed readNumber text
    | isAlpha c || c == '_' -> [span (\next -> isAlphaNum next || next `elem` "_'") text]
    | otherwise -> []
 where
  isOperator c = if isAscii c then c `elem` "!@#$%&*+./<=>?\\^|:-~" else isSymbol c || isPunctuation c

closeString :: ReadS ()
closeString ('"' : rest) = [((), rest)]
closeString text = concatMap (\(_, rest) -> closeString rest) (readLitChar text)
