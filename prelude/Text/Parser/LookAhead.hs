module Text.Parser.LookAhead (LookAheadParsing (..)) where

import Text.Parser.Combinators

class Parsing m => LookAheadParsing m where
  -- | Consumes nothing if the parser succeeds.
  lookAhead :: m a -> m a
