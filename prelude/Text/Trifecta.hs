{-# LANGUAGE DeriveFunctor #-}

-- | A parser of strings that tries another alternative only if nothing has been consumed.
module Text.Trifecta
  (Parser, Result (..), ErrInfo, Delta, parseString, foldResult, module Exported) where

import Control.Applicative
import Control.Monad
import Data.Monoid (Sum (..))
import Prelude
import Text.Parser.Char as Exported
import Text.Parser.Combinators as Exported
import Text.Parser.LookAhead
import Text.Parser.Token as Exported

-- | A count of characters.
newtype Delta = Delta Int
  deriving (Semigroup, Monoid) via Sum Int

data ErrInfo = ErrInfo Int String

instance Show ErrInfo where
  show (ErrInfo at message) = "after " ++ show at ++ " characters: " ++ message

data Result a = Success a | Failure ErrInfo
  deriving stock (Show, Functor)

foldResult :: (ErrInfo -> b) -> (a -> b) -> Result a -> b
foldResult failed _ (Failure why) = failed why
foldResult _ succeeded (Success a) = succeeded a

-- | How far the parser got, and then a message or the result with the rest of the text.
data Reply a = Failed !Int String | Parsed !Int String a

newtype Parser a = Parser {run :: Int -> String -> Reply a}

parseString :: Parser a -> Delta -> String -> Result a
parseString parser (Delta start) text = case run parser start text of
  Failed at message -> Failure (ErrInfo at message)
  Parsed _ _ a -> Success a

instance Functor Parser where
  fmap = liftM

instance Applicative Parser where
  pure a = Parser (\at text -> Parsed at text a)
  (<*>) = ap

instance Monad Parser where
  parser >>= next = Parser $ \at text -> case run parser at text of
    Failed end message -> Failed end message
    Parsed end rest a -> run (next a) end rest

instance MonadFail Parser where
  fail message = Parser (\at _ -> Failed at message)

instance Alternative Parser where
  empty = fail "no alternative fits"
  first <|> second = Parser $ \at text -> case run first at text of
    Failed end _ | end == at -> run second at text
    reply -> reply

instance MonadPlus Parser

instance Parsing Parser where
  try parser = Parser $ \at text -> case run parser at text of
    Failed _ message -> Failed at message
    reply -> reply
  parser <?> name = parser <|> fail ("expected " ++ name)
  unexpected = fail . ("unexpected " ++)
  eof = notFollowedBy anyChar
  notFollowedBy parser = try (optional (try parser) >>= mapM_ (unexpected . show))

instance CharParsing Parser where
  satisfy holds = Parser $ \at text -> case text of
    c : rest | holds c -> Parsed (at + 1) rest c
    _ -> Failed at ("unexpected " ++ if null text then "end of input" else show (head text))

instance TokenParsing Parser

instance LookAheadParsing Parser where
  lookAhead parser = Parser $ \at text -> case run parser at text of
    Parsed _ _ a -> Parsed at text a
    failure -> failure
