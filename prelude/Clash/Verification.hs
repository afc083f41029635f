-- | Stating and checking temporal properties.
module Clash.Verification (module Clash.Explicit.Verification, check, checkI) where

import Clash.Explicit.Verification hiding (check, checkI)
import qualified Clash.Explicit.Verification as Explicit
import Clash.Signal
import Clash.Verification.Internal (AssertionResult)
import Data.Text (Text)

check
  :: (KnownDomain dom, HiddenClock dom, HiddenReset dom)
  => Text -> RenderAs -> Property dom -> Signal dom AssertionResult
check = Explicit.check hasClock hasReset

checkI
  :: (KnownDomain dom, HiddenClock dom, HiddenReset dom)
  => Text -> RenderAs -> Property dom -> Signal dom a -> Signal dom a
checkI = Explicit.checkI hasClock hasReset
