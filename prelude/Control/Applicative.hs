{-# LANGUAGE CPP, DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), ZipList (..), WrappedMonad (..), WrappedArrow (..)
  , (<$>), (<$), (<**>), liftA, liftA3, optional
#if MIN_VERSION_base(4,16,0)
  , asum
#endif
  ) where

import Control.Arrow
import Data.Foldable (Foldable, asum)
import Data.Functor.Const
import Data.Traversable
import GHC.Base
import GHC.List
import GHC.Read (Read)
import GHC.Show

newtype ZipList a = ZipList {getZipList :: [a]}
  deriving stock (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure = ZipList . repeat
  liftA2 f (ZipList as) (ZipList bs) = ZipList (zipWith f as bs)

instance Alternative ZipList where
  empty = ZipList []
  ZipList as <|> ZipList bs = ZipList (as ++ drop (length as) bs)

newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}
  deriving newtype (Functor, Applicative, Monad, Alternative)

newtype WrappedArrow a b c = WrapArrow {unwrapArrow :: a b c}

instance Arrow a => Functor (WrappedArrow a b) where
  fmap = liftA

instance Arrow a => Applicative (WrappedArrow a b) where
  pure = WrapArrow . arr . const
  WrapArrow f <*> WrapArrow a = WrapArrow (f &&& a >>^ \(function, argument) -> function argument)

optional :: Alternative f => f a -> f (Maybe a)
optional item = Just <$> item <|> pure Nothing
