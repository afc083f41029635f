{-# LANGUAGE CPP #-}

module Data.Function
  ( id, const, (.), flip, ($), (&), on, fix
#if MIN_VERSION_base(4,18,0)
  , applyWhen
#endif
  ) where

import GHC.Base

infixl 0 `on`
infixl 1 &

(&) :: a -> (a -> b) -> b
a & f = f a

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine f a b = combine (f a) (f b)

fix :: (a -> a) -> a
fix f = let a = f a in a

#if MIN_VERSION_base(4,18,0)
applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen condition f a = if condition then f a else a
#endif
