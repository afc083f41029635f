{-# LANGUAGE CPP #-}

module Data.Functor
  ( Functor (..), ($>), (<$>), (<&>), void
#if MIN_VERSION_base(4,19,0)
  , unzip
#endif
  ) where

import GHC.Base

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
fa $> b = b <$ fa

(<&>) :: Functor f => f a -> (a -> b) -> f b
fa <&> f = fmap f fa

void :: Functor f => f a -> f ()
void fa = () <$ fa

#if MIN_VERSION_base(4,19,0)
unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap (\(a, _) -> a) pairs, fmap (\(_, b) -> b) pairs)
#endif
