{-# LANGUAGE DeriveFunctor #-}

module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative.Backwards
import Data.Monoid
import Prelude

-- | Visits the elements from right to left.
newtype Reverse f a = Reverse {getReverse :: f a}
  deriving stock Functor

instance Foldable f => Foldable (Reverse f) where
  foldMap f = getDual . foldMap (Dual . f) . getReverse

instance Traversable f => Traversable (Reverse f) where
  traverse f = fmap Reverse . forwards . traverse (Backwards . f) . getReverse
