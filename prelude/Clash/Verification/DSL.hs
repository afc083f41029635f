-- | Operators for temporal properties.
module Clash.Verification.DSL where

import Clash.Explicit.Verification

infixr 5 |&|
infixr 4 |||
infixr 3 #|#
infixr 1 |=>, |->
infixr 0 ~>

(|&|), (|||), (~>), (|=>), (|->), (#|#) :: (AssertionValue dom a, AssertionValue dom b) => a -> b -> Assertion dom
(|&|) = and
(|||) = or
(~>) = implies
(|=>) = timplies
(|->) = timpliesOverlapping
(#|#) = before
