{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), ZipList (..), WrappedMonad (..)
  , (<$>), (<$), (<**>), liftA, liftA3, optional
  ) where

import Data.Foldable (Foldable)
import Data.Functor.Const
import Data.Traversable
import GHC.Base
import GHC.List
import GHC.Show

newtype ZipList a = ZipList {getZipList :: [a]}
  deriving stock (Eq, Ord, Show, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure = ZipList . repeat
  liftA2 f (ZipList as) (ZipList bs) = ZipList (zipWith f as bs)

instance Alternative ZipList where
  empty = ZipList []
  ZipList as <|> ZipList bs = ZipList (as ++ drop (length as) bs)

newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}
  deriving newtype (Functor, Applicative, Monad)

optional :: Alternative f => f a -> f (Maybe a)
optional item = Just <$> item <|> pure Nothing
