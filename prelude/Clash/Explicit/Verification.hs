-- | Stating and checking temporal properties, with explicit clocks.
module Clash.Explicit.Verification
  ( Assertion, Property, AssertionValue, RenderAs (..), name, lit, not, and, or, implies, next, nextN, before
  , timplies, timpliesOverlapping, always, never, eventually, assert, cover, assume, check, checkI, hideAssertion
  ) where

import Clash.Signal.Internal
import Clash.Verification.Internal
import Clash.Verification.Monitor
import Data.Text (Text, unpack)
import Prelude hiding (and, not, or)

name :: Text -> Signal dom Bool -> Assertion dom
name label signal = Assertion (CvPure (Just label, signal))

lit :: Bool -> Assertion dom
lit = Assertion . CvLit

formula :: AssertionValue dom a => a -> Assertion' (Maybe Text, Signal dom Bool)
formula = assertion . toAssertionValue

not, next, always, never, eventually :: AssertionValue dom a => a -> Assertion dom
not = Assertion . CvNot . formula
next = nextN 1
always = Assertion . CvAlways . formula
never = Assertion . CvNever . formula
eventually = Assertion . CvEventually . formula

nextN :: AssertionValue dom a => Word -> a -> Assertion dom
nextN cycles = Assertion . CvNext cycles . formula

-- | The second holds a cycle after the first for 'before' and 'timplies', and as the first ends for
-- 'timpliesOverlapping'.
and, or, implies, before, timplies, timpliesOverlapping
  :: (AssertionValue dom a, AssertionValue dom b) => a -> b -> Assertion dom
and a b = Assertion (CvAnd (formula a) (formula b))
or a b = Assertion (CvOr (formula a) (formula b))
implies a b = Assertion (CvImplies (formula a) (formula b))
before a b = Assertion (CvBefore (formula a) (formula b))
timplies a b = Assertion (CvTemporalImplies 1 (formula a) (formula b))
timpliesOverlapping a b = Assertion (CvTemporalImplies 0 (formula a) (formula b))

assert, cover, assume :: AssertionValue dom a => a -> Property dom
assert = Property . CvAssert . formula
cover = Property . CvCover . formula
assume = Property . CvAssume . formula

check :: KnownDomain dom => Clock dom -> Reset dom -> Text -> RenderAs -> Property dom -> Signal dom AssertionResult
check clk rst label _ (Property property) =
  AssertionResult (unpack label) <$> monitor clk rst (unpack label) (fmap snd property)

-- | Ties the check to a signal, which keeps it in the design.
checkI :: KnownDomain dom => Clock dom -> Reset dom -> Text -> RenderAs -> Property dom -> Signal dom a -> Signal dom a
checkI clk rst label style property = hideAssertion (check clk rst label style property)

hideAssertion :: Signal dom AssertionResult -> Signal dom a -> Signal dom a
hideAssertion result = keeping# (fmap cvPass result)
