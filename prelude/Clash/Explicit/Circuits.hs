-- | Small circuits that the explicit preludes export.
module Clash.Explicit.Circuits where

import Clash.Class.Num
import Clash.Explicit.Signal
import Clash.HaskellPrelude
import Clash.Promoted.Nat
import Clash.Sized.Index (Index)
import Clash.Sized.Vector (Vec, generateI, iterateI)
import Clash.XException (NFDataX)
import Data.Default.Class (Default (..))
import GHC.TypeLits hiding (SNat)

registerB
  :: forall dom a. (KnownDomain dom, NFDataX a, Bundle a)
  => Clock dom -> Reset dom -> Enable dom -> a -> Unbundled dom a -> Unbundled dom a
registerB clk rst en initial input = unbundle (register clk rst en initial (bundle input))

-- | Whether the input has just gone from one bound to the other. Takes the value before the first.
isRising, isFalling
  :: (KnownDomain dom, NFDataX a, Bounded a, Eq a)
  => Clock dom -> Reset dom -> Enable dom -> a -> Signal dom a -> Signal dom Bool
isRising clk rst en initial input = fmap (== minBound) (register clk rst en initial input) .&&. fmap (== maxBound) input
isFalling clk rst en initial input =
  fmap (== maxBound) (register clk rst en initial input) .&&. fmap (== minBound) input

-- | High in every @n@th cycle.
riseEvery :: forall dom n. KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> SNat n -> Signal dom Bool
riseEvery clk rst en SNat = wraps
  where
    wraps = fmap (== maxBound) count
    count :: Signal dom (Index n)
    count = register clk rst en 0 (mux wraps 0 (fmap succ count))

-- | Starts at the given level, and flips every @n@ cycles.
oscillate :: KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> Bool -> SNat n -> Signal dom Bool
oscillate clk rst en initial cycles = level
  where level = regEn clk rst en initial (riseEvery clk rst en cycles) (fmap not level)

-- | The input and its @n@ earlier values.
window
  :: (KnownNat n, KnownDomain dom, NFDataX a, Default a)
  => Clock dom -> Reset dom -> Enable dom -> Signal dom a -> Vec (n + 1) (Signal dom a)
window clk rst en = iterateI (register clk rst en def)

-- | Only earlier values.
windowD
  :: (KnownNat n, NFDataX a, Default a, KnownDomain dom)
  => Clock dom -> Reset dom -> Enable dom -> Signal dom a -> Vec (n + 1) (Signal dom a)
windowD clk rst en = generateI (register clk rst en def)
