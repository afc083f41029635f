module TwoClocks where

import Clash.Explicit.Prelude
import Clash.Explicit.Testbench

createDomain vSystem {vName = "Fast", vPeriod = 2000}
createDomain vSystem {vName = "Slow", vPeriod = 3000}

-- | A fast counter as the slow clock sees it: through a register, and through a memory that the fast clock writes.
topEntity :: Clock Fast -> Clock Slow -> Signal Slow (Unsigned 5, Unsigned 5)
topEntity fast slow = bundle (sampled, mux ((> 2) <$> sampled) stored 0)
 where
  count = delay fast enableGen 0 (count + 1)
  sampled = delay slow enableGen 0 (unsafeSynchronizer fast slow count)
  stored = asyncRamPow2 fast slow enableGen (truncateB <$> sampled) (write <$> count)
  write value = Just (truncateB value :: Unsigned 1, value)

testBench :: Signal Slow Bool
testBench = done
 where
  done = outputVerifier' slow (unsafeFromHighPolarity (pure False)) expected (topEntity fast slow)
  (slow, fast) = biTbClockGen (not <$> done)
  expected =
    (0, 0) :> (0, 0) :> (2, 0) :> (3, 3) :> (5, 5) :> (6, 6) :> (8, 8) :> (9, 9) :> (11, 11) :> (12, 12) :> Nil
