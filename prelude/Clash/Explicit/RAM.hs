-- | RAMs with a combinational read port and explicit clocks. Their contents start undefined.
module Clash.Explicit.RAM (asyncRam, asyncRamPow2, asyncRam#) where

import Clash.Explicit.BlockRam.Internal (withPorts)
import Clash.Explicit.Signal
import Clash.Promoted.Nat
import Clash.Signal.Internal (Signal (..))
import Clash.Signal.Internal.Settings (onRisingEdge, periodOf)
import Clash.Signal.Internal.Ticks (varies)
import Clash.Sized.Unsigned (Unsigned)
import Clash.XException (NFDataX, errorX)
import Data.Maybe (fromMaybe)
import GHC.Prim (primAsyncRam, primIsSimulation)
import GHC.TypeLits hiding (SNat)
import Prelude

asyncRam#
  :: forall wdom rdom n a. (KnownDomain wdom, KnownDomain rdom, NFDataX a)
  => Clock wdom -> Clock rdom -> Enable wdom -> SNat n
  -> Signal rdom Int -> Signal wdom Bool -> Signal wdom Int -> Signal wdom a -> Signal rdom a
asyncRam# wclk rclk en _ readAddress write writeAddress word
  | primIsSimulation && (periodOf @wdom /= periodOf @rdom || varies wclk || varies rclk) =
      fetch <$> readAddress <*> unsafeSynchronizer wclk rclk contents
  | otherwise =
      unsafeSynchronizer wclk rclk (primAsyncRam @wdom @n wclk (onRisingEdge @wdom) crossed writes writeAddress word)
  where
    writes = fromEnable en .&&. write
    crossed = unsafeSynchronizer rclk wclk readAddress
    -- A simulation that took the address to another rate and the word back would lose reads, so the contents cross.
    contents = [] :- mux writes (store <$> writeAddress <*> word <*> contents) contents
    store address value memory = (address, value) : filter ((/= address) . fst) memory
    fetch address = fromMaybe (errorX "asyncRam: the word was never written") . lookup address

asyncRam
  :: forall addr wdom rdom a n. (Enum addr, KnownDomain wdom, KnownDomain rdom, NFDataX a)
  => Clock wdom -> Clock rdom -> Enable wdom -> SNat n
  -> Signal rdom addr -> Signal wdom (Maybe (addr, a)) -> Signal rdom a
asyncRam wclk rclk en size = withPorts (asyncRam# wclk rclk en size)

asyncRamPow2
  :: forall wdom rdom n a. (KnownNat n, KnownDomain wdom, KnownDomain rdom, NFDataX a)
  => Clock wdom -> Clock rdom -> Enable wdom
  -> Signal rdom (Unsigned n) -> Signal wdom (Maybe (Unsigned n, a)) -> Signal rdom a
asyncRamPow2 wclk rclk en = asyncRam wclk rclk en (pow2SNat (SNat @n))
