-- | Equality, order and text for containers, given those of their elements.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1, Read1 (..), readsPrec1, readPrec1
  , Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2, Read2 (..), readsPrec2, readPrec2
  , liftReadListDefault, liftReadListPrecDefault, liftReadList2Default, liftReadListPrec2Default
  , showsUnaryWith, showsBinaryWith, readsData, readsUnaryWith, readsBinaryWith, readData, readUnaryWith, readBinaryWith
  ) where

import Data.Functor.Classes.Read
import Data.Functor.Const
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import Data.Proxy
import GHC.Show
import Prelude

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList showOne showMany = showList__ (liftShowsPrec showOne showMany 0)
  {-# MINIMAL liftShowsPrec #-}

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2
    :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 showA showAs showB showBs = showList__ (liftShowsPrec2 showA showAs showB showBs 0)
  {-# MINIMAL liftShowsPrec2 #-}

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith showA showB name precedence a b =
  showParen (precedence > appPrec) (showsUnaryWith showA name 0 a . showSpace . showB appPrec1 b)

instance Eq1 [] where
  liftEq same (a : as) (b : bs) = same a b && liftEq same as bs
  liftEq _ as bs = null as && null bs

instance Ord1 [] where
  liftCompare order (a : as) (b : bs) = order a b <> liftCompare order as bs
  liftCompare _ as bs = compare (null bs) (null as)

instance Show1 [] where
  liftShowsPrec _ showMany _ = showMany

instance Eq1 Maybe where
  liftEq same (Just a) (Just b) = same a b
  liftEq _ a b = null a && null b

instance Ord1 Maybe where
  liftCompare order (Just a) (Just b) = order a b
  liftCompare _ a b = compare (null b) (null a)

instance Show1 Maybe where
  liftShowsPrec showOne _ precedence = maybe (showString "Nothing") (showsUnaryWith showOne "Just" precedence)

instance Eq1 NonEmpty where
  liftEq same (a :| as) (b :| bs) = liftEq same (a : as) (b : bs)

instance Ord1 NonEmpty where
  liftCompare order (a :| as) (b :| bs) = liftCompare order (a : as) (b : bs)

instance Show1 NonEmpty where
  liftShowsPrec showOne showMany precedence (a :| as) =
    showParen (precedence > 5) (showOne 6 a . showString " :| " . showMany as)

instance Eq1 Identity where
  liftEq same (Identity a) (Identity b) = same a b

instance Ord1 Identity where
  liftCompare order (Identity a) (Identity b) = order a b

instance Show1 Identity where
  liftShowsPrec showOne _ precedence = showsUnaryWith showOne "Identity" precedence . runIdentity

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Eq2 (,) where
  liftEq2 left right (a, b) (a', b') = left a a' && right b b'

instance Ord2 (,) where
  liftCompare2 left right (a, b) (a', b') = left a a' <> right b b'

instance Show2 (,) where
  liftShowsPrec2 showA _ showB _ _ (a, b) = showParen True (showA 0 a . showChar ',' . showB 0 b)

instance Eq2 Either where
  liftEq2 left right = either (\a -> either (left a) (const False)) (either (const False) . right)

instance Ord2 Either where
  liftCompare2 left right = either (\a -> either (left a) (const LT)) (either (const GT) . right)

instance Show2 Either where
  liftShowsPrec2 showA _ showB _ precedence =
    either (showsUnaryWith showA "Left" precedence) (showsUnaryWith showB "Right" precedence)

instance Eq2 Const where
  liftEq2 same _ (Const a) (Const b) = same a b

instance Ord2 Const where
  liftCompare2 order _ (Const a) (Const b) = order a b

instance Show2 Const where
  liftShowsPrec2 showA _ _ _ precedence = showsUnaryWith showA "Const" precedence . getConst

instance Eq a => Eq1 ((,) a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 ((,) a) where liftCompare = liftCompare2 compare
instance Show a => Show1 ((,) a) where liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Eq a => Eq1 (Either a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Either a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Either a) where liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Eq a => Eq1 (Const a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Const a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Const a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
