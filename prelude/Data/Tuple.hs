{-# LANGUAGE CPP #-}

module Data.Tuple
  ( fst, snd, curry, uncurry, swap
#if MIN_VERSION_base(4,16,0)
  , Solo (..), getSolo
#endif
  ) where

import GHC.Tuple

fst :: (a, b) -> a
fst (a, _) = a

snd :: (a, b) -> b
snd (_, b) = b

curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)
