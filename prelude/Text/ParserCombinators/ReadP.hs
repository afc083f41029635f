{-# LANGUAGE RankNTypes #-}

-- | Parsers that follow all alternatives in step, so that the shortest parses come first.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1, skipSpaces, choice
  , count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1, chainr, chainl
  , chainl1, chainr1, manyTill, readP_to_S, readS_to_P
  ) where

import Control.Monad.Fail
import GHC.Base hiding (many)
import GHC.List
import GHC.Num
import GHC.Unicode

infixr 5 +++, <++

type ReadS a = String -> [(a, String)]

-- | The results that end here, then those that end one character later, and so on.
type ByLength r = [[r]]

newtype ReadP a = ReadP (forall r. (a -> String -> ByLength r) -> String -> ByLength r)

continue :: ReadP a -> (a -> String -> ByLength r) -> String -> ByLength r
continue (ReadP parser) = parser

merge :: ByLength r -> ByLength r -> ByLength r
merge (a : as) (b : bs) = (a ++ b) : merge as bs
merge [] bs = bs
merge as [] = as

parses :: ReadP a -> String -> ByLength (a, String)
parses parser = continue parser (\a rest -> [[(a, rest)]])

resume :: ByLength (a, String) -> (a -> String -> ByLength r) -> ByLength r
resume [] _ = []
resume (now : later) next = foldr (\(a, rest) -> merge (next a rest)) ([] : resume later next) now

instance Functor ReadP where
  fmap = liftM

instance Applicative ReadP where
  pure a = ReadP (\next -> next a)
  (<*>) = ap

instance Monad ReadP where
  parser >>= rest = ReadP (\next -> continue parser (\a -> continue (rest a) next))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = concat . parses parser

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP $ \next text ->
  foldr (\(a, rest) -> merge (map (const []) (drop (length rest) text) ++ next a rest)) [] (reader text)

get :: ReadP Char
get = ReadP $ \next text -> case text of
  [] -> []
  c : rest -> [] : next c rest

look :: ReadP String
look = ReadP (\next text -> next text text)

pfail :: ReadP a
pfail = ReadP (\_ _ -> [])

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\next text -> merge (continue left next text) (continue right next text))
left <++ right = ReadP $ \next text ->
  let found = parses left text in if all null found then continue right next text else resume found next

gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP $ \next text ->
  let taken size = map (\(a, rest) -> ((take size text, a), rest))
   in resume (zipWith taken (iterate (+ 1) 0) (parses parser text)) next

eof, skipSpaces :: ReadP ()
eof = look >>= \text -> if null text then pure () else pfail
skipSpaces = () <$ munch isSpace

satisfy :: (Char -> Bool) -> ReadP Char
satisfy holds = get >>= \c -> if holds c then pure c else pfail

char :: Char -> ReadP Char
char = satisfy . (==)

string :: String -> ReadP String
string text = foldr ((>>) . char) (pure text) text

munch, munch1 :: (Char -> Bool) -> ReadP String
munch holds = look >>= string . takeWhile holds
munch1 holds = liftA2 (:) (satisfy holds) (munch holds)

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

count :: Int -> ReadP a -> ReadP [a]
count times = foldr (liftA2 (:)) (pure []) . replicate times

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close inside = open *> inside <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ pure fallback

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional parser = option () (() <$ parser)
skipMany parser = () <$ many parser
skipMany1 parser = parser *> skipMany parser

many, many1 :: ReadP a -> ReadP [a]
many item = go [] where go earlier = pure (reverse earlier) +++ (item >>= \a -> go (a : earlier))
many1 item = liftA2 (:) item (many item)

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP separator -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)
sepBy1 item separator = liftA2 (:) item (many (separator *> item))
endBy item separator = many (item <* separator)
endBy1 item separator = many1 (item <* separator)

chainr, chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr operand operator fallback = option fallback (chainr1 operand operator)
chainl operand operator fallback = option fallback (chainl1 operand operator)

chainr1, chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 operand operator = operand >>= \a -> option a (operator <*> pure a <*> chainr1 operand operator)
chainl1 operand operator = operand >>= onto where onto a = option a (operator <*> pure a <*> operand >>= onto)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = ([] <$ end) <++ (item >>= \a -> (a :) <$> manyTill item end)
