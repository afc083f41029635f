{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

module GHC.Read
  ( Read (..), ReadS, reads, readParen, lex, lexLitChar, readLitChar, readListDefault, readListPrecDefault
  , lexP, expectP, paren, parens, list, choose, readField, expectLexeme, readUnary, readSigned
  ) where

import GHC.Base
import GHC.Float ()
import GHC.List
import GHC.Num
import GHC.Number
import GHC.Real
import GHC.Tokens
import GHC.Types
import Text.ParserCombinators.ReadP (ReadS)
import Text.ParserCombinators.ReadPrec
import qualified Text.Read.Lex as Lex

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = readPrec_to_S readPrec
  readList = readBrackets
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (const readList)
  {-# MINIMAL readsPrec | readPrec #-}

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec 0

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = list readPrec

lexP :: ReadPrec Lex.Lexeme
lexP = lift Lex.lex

expectP :: Lex.Lexeme -> ReadPrec ()
expectP = lift . Lex.expect

paren, parens :: ReadPrec a -> ReadPrec a
paren inside = expectP (Lex.Punc "(") >> reset inside <* expectP (Lex.Punc ")")
parens inside = inside +++ paren (parens inside)

list :: ReadPrec a -> ReadPrec [a]
list item = parens (expectP (Lex.Punc "[") >> closed +++ items)
 where
  closed = [] <$ expectP (Lex.Punc "]")
  items = reset item >>= \a -> (a :) <$> (closed +++ (expectP (Lex.Punc ",") >> items))

choose :: [(String, ReadPrec a)] -> ReadPrec a
choose table = lexP >>= \token -> choice [rest | (name, rest) <- table, token `elem` [Lex.Ident name, Lex.Symbol name]]

readField :: String -> ReadPrec a -> ReadPrec a
readField label value = expectP (Lex.Ident label) >> expectP (Lex.Punc "=") >> value

reads :: Read a => ReadS a
reads = readsPrec 0

expectLexeme :: String -> ReadS ()
expectLexeme wanted text = [((), rest) | (lexeme, rest) <- lex text, lexeme == wanted]

readParen :: Bool -> ReadS a -> ReadS a
readParen required reader text = (if required then [] else reader text) ++ enclosed
 where
  enclosed = [(a, rest) | ("(", inside) <- lex text, (a, end) <- readParen False reader inside, (")", rest) <- lex end]

readBrackets :: Read a => ReadS [a]
readBrackets = readParen False $ \text ->
  [items | ("[", inside) <- lex text, items <- [([], rest) | ("]", rest) <- lex inside] ++ readItems inside]

readItems :: Read a => ReadS [a]
readItems text = do
  (a, afterItem) <- reads text
  (separator, rest) <- lex afterItem
  [([a], rest) | separator == "]"] ++ [(a : as, end) | separator == ",", (as, end) <- readItems rest]

-- | One token, which the reader must take whole.
readToken :: ReadS a -> ReadS a
readToken reader text = [(a, rest) | (token, rest) <- lex text, (a, "") <- reader token]

readSigned :: Real a => ReadS a -> ReadS a
readSigned = readSignedAt 0

readSignedAt :: Num a => Int -> ReadS a -> ReadS a
readSignedAt precedence reader text =
  readParen False (readToken reader) text ++ readParen (precedence > 6) negative text
 where
  negative signed = [(negate a, rest) | ("-", digits) <- lex signed, (a, rest) <- readToken reader digits]

instance Read (Number a) where
  readsPrec precedence = readSignedAt precedence $ \token ->
    [(fromInteger (numerator value), rest) | ((value, True), rest) <- readNumber token]

deriving via Number Integer instance Read Integer
deriving via Number Natural instance Read Natural
deriving via Number Int instance Read Int
deriving via Number Int8 instance Read Int8
deriving via Number Int16 instance Read Int16
deriving via Number Int32 instance Read Int32
deriving via Number Int64 instance Read Int64
deriving via Number Word instance Read Word
deriving via Number Word8 instance Read Word8
deriving via Number Word16 instance Read Word16
deriving via Number Word32 instance Read Word32
deriving via Number Word64 instance Read Word64

readsFractional :: Fractional a => Int -> ReadS a
readsFractional precedence = readSignedAt precedence $ \token -> case token of
  "NaN" -> [(0 / 0, "")]
  "Infinity" -> [(1 / 0, "")]
  _ -> [(fromRational value, rest) | ((value, _), rest) <- readNumber token]

instance Read Double where
  readsPrec = readsFractional

instance Read Float where
  readsPrec = readsFractional

instance Read Char where
  readsPrec _ = readParen False $ \text -> [(c, rest) | ('\'' : body, rest) <- lex text, (c, "'") <- readLitChar body]
  readList text = readParen False quoted text ++ readBrackets text
   where
    quoted literal = [(unescape (init body), rest) | ('"' : body, rest) <- lex literal]

instance Read a => Read [a] where
  readsPrec _ = readList

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec precedence = readParen (precedence > 7) $ \text ->
    [(a % b, rest) | (a, operator) <- readsPrec 8 text, ("%", right) <- lex operator, (b, rest) <- readsPrec 8 right]

readNamed :: [(String, a)] -> ReadS a
readNamed table = readParen False $ \text -> [(a, rest) | (name, rest) <- lex text, Just a <- [lookup name table]]

instance Read Bool where
  readsPrec _ = readNamed [("False", False), ("True", True)]

instance Read Ordering where
  readsPrec _ = readNamed [("LT", LT), ("EQ", EQ), ("GT", GT)]

instance Read a => Read (Maybe a) where
  readsPrec precedence text = readNamed [("Nothing", Nothing)] text ++ readUnary "Just" Just precedence text

-- | A constructor and its one field.
readUnary :: Read a => String -> (a -> b) -> Int -> ReadS b
readUnary name build precedence = readParen (precedence > 10) $ \text ->
  [(build a, rest) | (_, argument) <- expectLexeme name text, (a, rest) <- readsPrec 11 argument]

instance Read () where
  readsPrec _ = readParen False $ \text -> [((), rest) | ("(", inside) <- lex text, (")", rest) <- lex inside]

-- | Reads a token and then one more argument.
field :: Read a => ReadS (a -> b) -> String -> ReadS b
field before token text =
  [(f a, rest) | (f, at) <- before text, (_, item) <- expectLexeme token at, (a, rest) <- reads item]

readTuple :: Read a => (a -> b) -> (ReadS b -> ReadS c) -> ReadS c
readTuple build others = readParen False $ \text ->
  [(tuple, rest) | (tuple, end) <- others (field (\start -> [(build, start)]) "(") text, (")", rest) <- lex end]

nextField :: Read a => ReadS (a -> b) -> ReadS b
nextField before = field before ","

instance (Read a, Read b) => Read (a, b) where
  readsPrec _ = readTuple (,) nextField

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readsPrec _ = readTuple (,,) (nextField . nextField)

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readsPrec _ = readTuple (,,,) (nextField . nextField . nextField)

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readsPrec _ = readTuple (,,,,) (nextField . nextField . nextField . nextField)

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readsPrec _ = readTuple (,,,,,) (nextField . nextField . nextField . nextField . nextField)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readsPrec _ = readTuple (,,,,,,) (nextField . nextField . nextField . nextField . nextField . nextField)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h) where
  readsPrec _ = readTuple (,,,,,,,) (nextField . nextField . nextField . nextField . nextField . nextField . nextField)
