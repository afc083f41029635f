-- | Safe ways from one clock domain to another.
module Clash.Explicit.Synchronizer (dualFlipFlopSynchronizer, asyncFIFOSynchronizer) where

import Clash.Class.BitPack (boolToBV)
import Clash.Class.Resize (resize)
import Clash.Explicit.RAM (asyncRam)
import Clash.Explicit.Signal
import Clash.Promoted.Nat
import Clash.Sized.BitVector (BitVector)
import Clash.XException (NFDataX)
import Data.Bits
import Data.Maybe (isJust)
import GHC.TypeLits hiding (SNat)
import Prelude

-- | Safe only for values of which one bit changes at a time.
dualFlipFlopSynchronizer
  :: forall a dom1 dom2. (NFDataX a, KnownDomain dom1, KnownDomain dom2)
  => Clock dom1 -> Clock dom2 -> Reset dom2 -> Enable dom2 -> a -> Signal dom1 a -> Signal dom2 a
dualFlipFlopSynchronizer source clk rst en initial input = stage (stage (unsafeSynchronizer source clk input))
  where stage = register clk rst en initial

-- | A queue of @2 ^ addrSize@ words. Takes the read request and the word to write, and gives the oldest word, whether
-- the queue is empty and whether it is full.
asyncFIFOSynchronizer
  :: forall wdom rdom addrSize a. (KnownDomain wdom, KnownDomain rdom, 2 <= addrSize, NFDataX a)
  => SNat addrSize -> Clock wdom -> Clock rdom -> Reset wdom -> Reset rdom -> Enable wdom -> Enable rdom
  -> Signal rdom Bool -> Signal wdom (Maybe a) -> (Signal rdom a, Signal rdom Bool, Signal wdom Bool)
asyncFIFOSynchronizer size@SNat wclk rclk wrst rrst wen ren readRequest offered = (oldest, isEmpty, isFull)
  where
    (readAddress, readPointer, isEmpty) = queueEnd @addrSize rclk rrst ren True readRequest
      (dualFlipFlopSynchronizer wclk rclk rrst ren 0 writePointer)
    (writeAddress, writePointer, isFull) = queueEnd @addrSize wclk wrst wen False (fmap isJust offered)
      (fmap lapAhead (dualFlipFlopSynchronizer rclk wclk wrst wen 0 readPointer))
    -- In Gray code, going once round the memory flips the two top bits.
    lapAhead :: BitVector (addrSize + 1) -> BitVector (addrSize + 1)
    lapAhead pointer = pointer `xor` shiftL 3 (snatToNum size - 1)
    write = (\address -> fmap ((,) address)) <$> writeAddress <*> offered
    oldest = asyncRam wclk rclk (andEnable wen (fmap not isFull)) (pow2SNat size) readAddress write

-- | One end of the queue: its address, its pointer in Gray code, and whether that has reached the limit.
queueEnd
  :: forall n dom. (KnownNat n, KnownDomain dom)
  => Clock dom -> Reset dom -> Enable dom -> Bool -> Signal dom Bool -> Signal dom (BitVector (n + 1))
  -> (Signal dom (BitVector n), Signal dom (BitVector (n + 1)), Signal dom Bool)
queueEnd clk rst en startsBlocked request limit = (fmap resize count, register clk rst en 0 nextPointer, blocked)
  where
    count = register clk rst en 0 nextCount
    nextCount = count + fmap (boolToBV @n) (request .&&. fmap not blocked)
    nextPointer = fmap (\binary -> binary `xor` shiftR binary 1) nextCount
    blocked = register clk rst en startsBlocked (nextPointer .==. limit)
