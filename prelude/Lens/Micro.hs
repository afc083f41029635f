-- | The part of "Control.Lens" that microlens has.
module Lens.Micro (module Control.Lens) where

import Control.Lens
  ( ASetter, ASetter', Getting, Lens, Lens', LensLike, LensLike', Traversal, Traversal', (&), (<&>), sets, (%~)
  , over, (+~), (-~), (<>~), (.~), set, (?~), (<%~), (<<%~), (<<.~), mapped, (^.), to, (^..), toListOf, (^?), (^?!)
  , traverseOf_, forOf_, has, folded, folding, foldMapOf, anyOf, allOf, noneOf, lens, at, non, _1, _2, _3, _4, _5
  , traverseOf, forOf, singular, failing, filtered, both, traversed, each, ix, _head, _tail, _init, _last
  , mapAccumLOf, _Left, _Right, _Just, _Nothing
  )
