-- | Combinators for any parser.
module Text.Parser.Combinators
  ( Parsing (..), choice, option, optional, skipOptional, between, surroundedBy, some, many, sepBy, sepBy1, sepEndBy
  , sepEndBy1, endBy, endBy1, count, chainl, chainl1, chainr, chainr1, manyTill
  ) where

import Control.Applicative
import Control.Monad
import Data.Foldable (asum)
import Prelude
import Text.ParserCombinators.ReadP (ReadP)
import qualified Text.ParserCombinators.ReadP as ReadP

infixr 0 <?>

class Alternative m => Parsing m where
  try :: m a -> m a
  (<?>) :: m a -> String -> m a
  skipMany, skipSome :: m a -> m ()
  unexpected :: String -> m a
  eof :: m ()
  notFollowedBy :: Show a => m a -> m ()
  skipMany = void . many
  skipSome = void . some
  {-# MINIMAL try, (<?>), unexpected, eof, notFollowedBy #-}

instance Parsing ReadP where
  try = id
  (<?>) = const
  unexpected = fail
  eof = ReadP.eof
  notFollowedBy parser = (False <$ parser) ReadP.<++ pure True >>= guard

choice :: Alternative m => [m a] -> m a
choice = asum

option :: Alternative m => a -> m a -> m a
option fallback parser = parser <|> pure fallback

skipOptional :: Alternative m => m a -> m ()
skipOptional = void . optional

between :: Applicative m => m open -> m close -> m a -> m a
between open close inside = open *> inside <* close

surroundedBy :: Applicative m => m a -> m edge -> m a
surroundedBy inside edge = between edge edge inside

count :: Applicative m => Int -> m a -> m [a]
count = replicateM

sepBy, sepBy1, sepEndBy, sepEndBy1, endBy, endBy1, manyTill :: Alternative m => m a -> m other -> m [a]
sepBy item separator = option [] (sepBy1 item separator)
sepBy1 item separator = (:) <$> item <*> many (separator *> item)
sepEndBy item separator = option [] (sepEndBy1 item separator)
sepEndBy1 item separator = (:) <$> item <*> option [] (separator *> sepEndBy item separator)
endBy item separator = many (item <* separator)
endBy1 item separator = some (item <* separator)
manyTill item end = [] <$ end <|> (:) <$> item <*> manyTill item end

chainl, chainr :: Alternative m => m a -> m (a -> a -> a) -> a -> m a
chainl operand operator fallback = option fallback (chainl1 operand operator)
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl1, chainr1 :: Alternative m => m a -> m (a -> a -> a) -> m a
chainl1 operand operator = foldl (flip ($)) <$> operand <*> many (flip <$> operator <*> operand)
chainr1 operand operator = operand <**> option id (flip <$> operator <*> chainr1 operand operator)
