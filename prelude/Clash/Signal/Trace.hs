-- | Marks for signals to trace. Hardware ignores them, and each function returns its signal.
module Clash.Signal.Trace (traceSignal, traceSignal1, traceVecSignal, traceVecSignal1, dumpVCD) where

import Clash.Class.BitPack (BitPack)
import Clash.Signal.Internal (KnownDomain, Signal)
import Clash.XException (NFDataX)
import Data.Text (Text)
import GHC.TypeLits
import GHC.Types (Vec)
import Prelude

traceSignal :: forall dom a. (KnownDomain dom, BitPack a, NFDataX a) => String -> Signal dom a -> Signal dom a
traceSignal _ signal = signal

traceSignal1 :: forall a dom. (BitPack a, NFDataX a) => String -> Signal dom a -> Signal dom a
traceSignal1 _ signal = signal

traceVecSignal
  :: forall dom a n. (KnownDomain dom, KnownNat n, BitPack a, NFDataX a)
  => String -> Signal dom (Vec (n + 1) a) -> Signal dom (Vec (n + 1) a)
traceVecSignal _ signal = signal

traceVecSignal1
  :: forall n a dom. (KnownNat n, BitPack a, NFDataX a)
  => String -> Signal dom (Vec (n + 1) a) -> Signal dom (Vec (n + 1) a)
traceVecSignal1 _ signal = signal

-- | For host code that must compile. It always gives the reason why there is no dump.
dumpVCD :: forall a dom. NFDataX a => (Int, Int) -> Signal dom a -> [String] -> IO (Either String Text)
dumpVCD _ _ _ = pure (Left "dumpVCD is not supported: `tsclash sim` writes waveforms")
