-- | Haskell's tokens as data.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToRational, lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP
  , readHexP
  ) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Tokens hiding (lex)
import qualified GHC.Tokens as Tokens
import GHC.Unicode
import Text.ParserCombinators.ReadP

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
  deriving (Eq, Show)

data Number = Whole Integer | Decimal Rational
  deriving (Eq, Show)

numberToInteger :: Number -> Maybe Integer
numberToInteger (Whole n) = Just n
numberToInteger _ = Nothing

numberToRational :: Number -> Rational
numberToRational (Whole n) = fromInteger n
numberToRational (Decimal value) = value

hsLex :: ReadP String
hsLex = readS_to_P Tokens.lex

lex :: ReadP Lexeme
lex = hsLex >>= choice . map pure . lexemes

lexemes :: String -> [Lexeme]
lexemes [] = [EOF]
lexemes ('\'' : body) = [Char c | (c, _) <- readLitChar body]
lexemes ('"' : body) = [String (unescape (init body))]
lexemes token@(c : _)
  | isDigit c = [Number (if isWhole then Whole (numerator n) else Decimal n) | ((n, isWhole), _) <- readNumber token]
  | isAlpha c || c == '_' = [Ident token]
  | c `elem` ",;()[]{}`" || token `elem` ["..", ":", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"] = [Punc token]
  | otherwise = [Symbol token]

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= \found -> if found == wanted then pure () else pfail

lexChar :: ReadP Char
lexChar = readS_to_P readLitChar

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid = readS_to_P . readInt base isValid

readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readOctP = readS_to_P (readDigits 8)
readDecP = readS_to_P (readDigits 10)
readHexP = readS_to_P (readDigits 16)
