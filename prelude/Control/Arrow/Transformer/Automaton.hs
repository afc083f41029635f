-- | Mealy machines as arrows.
module Control.Arrow.Transformer.Automaton (Automaton (..)) where

import Control.Arrow
import Control.Arrow.Transformer.Automaton.Type
import Control.Category
import Prelude hiding (id, (.))

instance Arrow a => Category (Automaton a) where
  id = arr id
  Automaton later . Automaton earlier =
    Automaton (earlier >>> first later >>> arr (\((c, nextLater), nextEarlier) -> (c, nextLater . nextEarlier)))

instance Arrow a => Arrow (Automaton a) where
  arr f = let steady = Automaton (arr (\b -> (f b, steady))) in steady
  first (Automaton step) = Automaton (first step >>> arr (\((c, next), d) -> ((c, d), first next)))

instance Arrow a => Functor (Automaton a b) where
  fmap f automaton = automaton >>> arr f
