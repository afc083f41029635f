-- | Parsers of words, numbers and brackets, each of which also takes the white space after it.
module Text.Parser.Token
  ( TokenParsing (..), whiteSpace, symbol, symbolic, comma, colon, dot, parens, braces, angles, brackets, commaSep
  , commaSep1, semiSep, semiSep1, natural, integer, decimal, hexadecimal, octal
  ) where

import Control.Applicative
import Data.Char (digitToInt)
import Data.List (foldl')
import Prelude
import Text.Parser.Char
import Text.Parser.Combinators
import Text.ParserCombinators.ReadP (ReadP)

class CharParsing m => TokenParsing m where
  someSpace :: m ()
  nesting, token :: m a -> m a
  semi :: m Char
  someSpace = skipSome space
  nesting = id
  token parser = parser <* whiteSpace
  semi = symbolic ';'

instance TokenParsing ReadP

whiteSpace :: TokenParsing m => m ()
whiteSpace = someSpace <|> pure ()

symbol :: TokenParsing m => String -> m String
symbol = token . string

symbolic :: TokenParsing m => Char -> m Char
symbolic = token . char

comma, colon, dot :: TokenParsing m => m Char
comma = symbolic ','
colon = symbolic ':'
dot = symbolic '.'

enclosed :: TokenParsing m => Char -> Char -> m a -> m a
enclosed open close = nesting . between (symbolic open) (symbolic close)

parens, braces, angles, brackets :: TokenParsing m => m a -> m a
parens = enclosed '(' ')'
braces = enclosed '{' '}'
angles = enclosed '<' '>'
brackets = enclosed '[' ']'

commaSep, commaSep1, semiSep, semiSep1 :: TokenParsing m => m a -> m [a]
commaSep = (`sepBy` comma)
commaSep1 = (`sepBy1` comma)
semiSep = (`sepBy` semi)
semiSep1 = (`sepBy1` semi)

inBase :: Alternative m => Integer -> m Char -> m Integer
inBase base figure = foldl' (\total c -> total * base + toInteger (digitToInt c)) 0 <$> some figure

-- | These take no white space, and the last two start after the @0@ of @0x@ or @0o@.
decimal, hexadecimal, octal :: TokenParsing m => m Integer
decimal = inBase 10 digit
hexadecimal = oneOf "xX" *> inBase 16 hexDigit
octal = oneOf "oO" *> inBase 8 octDigit

-- | As Haskell writes them.
natural, integer :: TokenParsing m => m Integer
natural = token (char '0' *> choice [hexadecimal, octal, decimal, pure 0] <|> decimal) <?> "natural"
integer = option id (negate <$ char '-' <|> id <$ char '+') <*> natural <?> "integer"
