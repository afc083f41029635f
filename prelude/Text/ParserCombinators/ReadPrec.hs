-- | Parsers that know the precedence of their place.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Control.Monad.Fail
import GHC.Base
import GHC.Num
import Text.ParserCombinators.ReadP (ReadP, ReadS)
import qualified Text.ParserCombinators.ReadP as P

infixr 5 +++, <++

type Prec = Int

newtype ReadPrec a = ReadPrec (Prec -> ReadP a)

instance Functor ReadPrec where
  fmap = liftM

instance Applicative ReadPrec where
  pure = lift . pure
  (<*>) = ap

instance Monad ReadPrec where
  ReadPrec parser >>= next = ReadPrec (\place -> parser place >>= \a -> readPrec_to_P (next a) place)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift = ReadPrec . const

prec :: Prec -> ReadPrec a -> ReadPrec a
prec own (ReadPrec parser) = ReadPrec (\place -> if place <= own then parser own else P.pfail)

step, reset :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (parser . (+ 1))
reset (ReadPrec parser) = lift (parser minPrec)

get :: ReadPrec Char
get = lift P.get

look :: ReadPrec String
look = lift P.look

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec left +++ ReadPrec right = ReadPrec (liftA2 (P.+++) left right)
ReadPrec left <++ ReadPrec right = ReadPrec (liftA2 (P.<++) left right)

pfail :: ReadPrec a
pfail = lift P.pfail

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec parser) = parser

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = ReadPrec

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec parser) = P.readP_to_S . parser

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec reader = ReadPrec (P.readS_to_P . reader)
