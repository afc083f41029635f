module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, module Text.ParserCombinators.ReadPrec, Lexeme (..), lexP, parens
  , readListDefault, readListPrecDefault, readEither, readMaybe
  ) where

import Data.Either
import GHC.Base
import GHC.Read
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))

readEither :: Read a => String -> Either String a
readEither text = case [a | (a, rest) <- reads text, ("", "") <- lex rest] of
  [a] -> Right a
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe = either (const Nothing) Just . readEither

read :: Read a => String -> a
read = either error id . readEither
