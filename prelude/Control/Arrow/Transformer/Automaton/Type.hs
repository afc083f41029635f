-- | The type alone, so that Clash's prelude need not bring the arrow classes.
module Control.Arrow.Transformer.Automaton.Type (Automaton (..)) where

-- | A step gives an output, and the automaton for the steps after it.
newtype Automaton a b c = Automaton (a b (c, Automaton a b c))
