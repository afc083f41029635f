{-# LANGUAGE RankNTypes #-}

-- | The ends of a list.
module Control.Lens.Cons where

import Control.Lens.Prism
import Control.Lens.Tuple
import Control.Lens.Type
import Data.List (uncons)
import Prelude

_Cons :: Prism [a] [b] (a, [a]) (b, [b])
_Cons = prism (uncurry (:)) (maybe (Left []) Right . uncons)

_Snoc :: Prism [a] [b] ([a], a) ([b], b)
_Snoc = prism (\(front, end) -> front ++ [end]) (\list -> if null list then Left [] else Right (init list, last list))

_head, _last :: Traversal' [a] a
_head = _Cons . _1
_last = _Snoc . _2

_tail, _init :: Traversal' [a] [a]
_tail = _Cons . _2
_init = _Snoc . _1
