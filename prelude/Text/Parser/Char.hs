-- | Parsers of characters.
module Text.Parser.Char where

import Data.Char
import Prelude
import Text.Parser.Combinators
import Text.ParserCombinators.ReadP (ReadP)
import qualified Text.ParserCombinators.ReadP as ReadP

class Parsing m => CharParsing m where
  satisfy :: (Char -> Bool) -> m Char
  char, notChar :: Char -> m Char
  anyChar :: m Char
  string :: String -> m String
  char c = satisfy (== c) <?> show [c]
  notChar = satisfy . (/=)
  anyChar = satisfy (const True)
  string text = try (traverse char text) <?> show text
  {-# MINIMAL satisfy #-}

instance CharParsing ReadP where
  satisfy = ReadP.satisfy

oneOf, noneOf :: CharParsing m => [Char] -> m Char
oneOf letters = satisfy (`elem` letters)
noneOf letters = satisfy (`notElem` letters)

satisfyRange :: CharParsing m => Char -> Char -> m Char
satisfyRange low high = satisfy (\c -> low <= c && c <= high)

space, newline, tab, upper, lower, letter, alphaNum, digit, hexDigit, octDigit :: CharParsing m => m Char
space = satisfy isSpace <?> "space"
newline = char '\n'
tab = char '\t'
upper = satisfy isUpper <?> "upper-case letter"
lower = satisfy isLower <?> "lower-case letter"
letter = satisfy isAlpha <?> "letter"
alphaNum = satisfy isAlphaNum <?> "letter or digit"
digit = satisfy isDigit <?> "digit"
hexDigit = satisfy isHexDigit <?> "hexadecimal digit"
octDigit = satisfy isOctDigit <?> "octal digit"

spaces :: CharParsing m => m ()
spaces = skipMany space
