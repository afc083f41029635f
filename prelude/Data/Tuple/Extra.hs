module Data.Tuple.Extra
  (module Data.Tuple, first, second, (***), (&&&), dupe, both, fst3, snd3, thd3, curry3, uncurry3) where

import Control.Arrow
import Data.Tuple

dupe :: a -> (a, a)
dupe a = (a, a)

both :: (a -> b) -> (a, a) -> (b, b)
both f = f *** f

fst3 :: (a, b, c) -> a
fst3 (a, _, _) = a

snd3 :: (a, b, c) -> b
snd3 (_, b, _) = b

thd3 :: (a, b, c) -> c
thd3 (_, _, c) = c

curry3 :: ((a, b, c) -> d) -> a -> b -> c -> d
curry3 f a b c = f (a, b, c)

uncurry3 :: (a -> b -> c -> d) -> (a, b, c) -> d
uncurry3 f ~(a, b, c) = f a b c
