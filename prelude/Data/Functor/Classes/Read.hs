-- | The classes of "Data.Functor.Classes" that read containers.
module Data.Functor.Classes.Read where

import Data.Functor.Const
import Data.Functor.Identity
import GHC.Read
import Prelude
import Text.Read

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec one many = readPrec_to_S (liftReadPrec (readS_to_Prec one) (readS_to_Prec (const many)))
  liftReadList one many = readPrec_to_S (list (readS_to_Prec (liftReadsPrec one many))) 0
  liftReadPrec one many = readS_to_Prec (liftReadsPrec (readPrec_to_S one) (readPrec_to_S many 0))
  liftReadListPrec one many = readS_to_Prec (const (liftReadList (readPrec_to_S one) (readPrec_to_S many 0)))
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}

class Read2 f where
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 a as b bs = readPrec_to_S $
    liftReadPrec2 (readS_to_Prec a) (readS_to_Prec (const as)) (readS_to_Prec b) (readS_to_Prec (const bs))
  liftReadList2 = liftReadList2Default
  liftReadPrec2 a as b bs =
    readS_to_Prec (liftReadsPrec2 (readPrec_to_S a) (readPrec_to_S as 0) (readPrec_to_S b) (readPrec_to_S bs 0))
  liftReadListPrec2 = liftReadListPrec2Default
  {-# MINIMAL liftReadsPrec2 | liftReadPrec2 #-}

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault one many = readPrec_to_S (liftReadListPrec (readS_to_Prec one) (readS_to_Prec (const many))) 0

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one many = list (liftReadPrec one many)

liftReadList2Default :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs = readPrec_to_S (list (readS_to_Prec (liftReadsPrec2 a as b bs))) 0

liftReadListPrec2Default :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = list (liftReadPrec2 a as b bs)

readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData named precedence = readParen (precedence > 10) (concatMap (uncurry named) . lex)

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name build found text = [(build a, rest) | found == name, (a, rest) <- field 11 text]

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name build found text =
  [(f b, rest) | (f, later) <- readsUnaryWith first name build found text, (b, rest) <- second 11 later]

readData :: ReadPrec a -> ReadPrec a
readData = parens . prec 10

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name build = expectP (Ident name) >> build <$> step field

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name build = readUnaryWith first name build <*> step second

instance Read1 [] where
  liftReadsPrec _ many _ = many

instance Read1 Maybe where
  liftReadPrec one _ = parens (Nothing <$ expectP (Ident "Nothing")) +++ readData (readUnaryWith one "Just" Just)

instance Read1 Identity where
  liftReadPrec one _ = readData (readUnaryWith one "Identity" Identity)

instance Read2 (,) where
  liftReadPrec2 a _ b _ = parens (paren ((,) <$> a <* expectP (Punc ",") <*> b))

instance Read2 Either where
  liftReadPrec2 a _ b _ = readData (readUnaryWith a "Left" Left +++ readUnaryWith b "Right" Right)

instance Read2 Const where
  liftReadPrec2 a _ _ _ = readData (readUnaryWith a "Const" Const)

instance Read a => Read1 ((,) a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
instance Read a => Read1 (Either a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
instance Read a => Read1 (Const a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
