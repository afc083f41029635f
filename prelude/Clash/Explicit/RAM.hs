-- | RAMs with a combinational read port and explicit clocks. Their contents start undefined.
module Clash.Explicit.RAM (asyncRam, asyncRamPow2, asyncRam#) where

import Clash.Explicit.BlockRam.Internal (withPorts)
import Clash.Explicit.Signal
import Clash.Promoted.Nat
import Clash.Signal.Internal.Settings (onRisingEdge)
import Clash.Sized.Unsigned (Unsigned)
import Clash.XException (NFDataX)
import GHC.Prim (primAsyncRam)
import GHC.TypeLits
import Prelude

asyncRam#
  :: forall wdom rdom n a. (KnownDomain wdom, KnownDomain rdom, NFDataX a)
  => Clock wdom -> Clock rdom -> Enable wdom -> SNat n
  -> Signal rdom Int -> Signal wdom Bool -> Signal wdom Int -> Signal wdom a -> Signal rdom a
asyncRam# wclk rclk en _ readAddress write writeAddress word = unsafeSynchronizer wclk rclk
  (primAsyncRam @wdom @n wclk (onRisingEdge @wdom) crossed (fromEnable en .&&. write) writeAddress word)
  where crossed = unsafeSynchronizer rclk wclk readAddress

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
