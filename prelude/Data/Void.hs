{-# LANGUAGE EmptyCase #-}

module Data.Void (Void, absurd, vacuous) where

import Data.Semigroup.Internal
import GHC.Base
import GHC.Read (Read (..))
import GHC.Show

data Void

absurd :: Void -> a
absurd nothing = case nothing of {}

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  show = absurd

instance Read Void where
  readsPrec _ _ = []

instance Semigroup Void where
  (<>) = const
