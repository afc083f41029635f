{-# LANGUAGE CPP, UndecidableInstances #-}
#if MIN_VERSION_clash_prelude(1,8,0)
-- | A vector as a tuple, which a pattern can match completely.
module Clash.Sized.Vector.ToTuple (VecToTuple (..)) where

import Clash.Sized.Vector

class VecToTuple vector where
  type TupType vector
  vecToTuple :: vector -> TupType vector

instance VecToTuple (Vec 0 x) where
  type TupType (Vec 0 x) = ()
  vecToTuple _ = ()

instance VecToTuple (Vec 1 x) where
  type TupType (Vec 1 x) = x
  vecToTuple = head

instance VecToTuple (Vec 2 x) where
  type TupType (Vec 2 x) = (x, x)
  vecToTuple xs = (head xs, last xs)

#define E(field) x
#define TUPLE(size, whole, rest, same) instance VecToTuple (Vec size x) where \
  { type TupType (Vec size x) = same; vecToTuple xs = case (head xs, vecToTuple (tail xs)) of { (a, rest) -> whole } }
#include "../../tuples.h"
#endif
