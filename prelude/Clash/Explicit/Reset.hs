{-# LANGUAGE GADTs #-}

-- | Synchronising, stretching and filtering resets.
module Clash.Explicit.Reset
  ( Reset, resetGen, resetGenN, resetKind, systemResetGen, unsafeToReset, unsafeFromReset
  , unsafeToHighPolarity, unsafeToLowPolarity, unsafeFromHighPolarity, unsafeFromLowPolarity
  , resetSynchronizer, resetGlitchFilter, holdReset, convertReset
  ) where

import Clash.Class.Num
import Clash.Promoted.Nat
import Clash.Signal.Internal
import Clash.Signal.Internal.Ambiguous (resetKind)
import Clash.Signal.Internal.Settings
import Clash.Sized.Index (Index)
import Data.Type.Equality ((:~:) (..))
import GHC.Prim (primResample)
import GHC.TypeLits
import Prelude

systemResetGen :: Reset System
systemResetGen = resetGen

-- | Two flip-flops release the reset. In an asynchronous domain it is still asserted at once.
resetSynchronizer :: forall dom. KnownDomain dom => Clock dom -> Reset dom -> Reset dom
resetSynchronizer clk rst
  | resetsAsynchronously @dom = Reset (cleared (cleared (pure (not asserted))))
  | otherwise = Reset (delayed (delayed (unsafeFromReset rst)))
  where
    asserted = resetsWhenHigh @dom
    cleared = register# clk rst enableGen asserted asserted
    delayed = delay# clk enableGen asserted

-- | Starts asserted, and follows the input once that has kept its level for the given number of cycles.
resetGlitchFilter
  :: forall dom glitchlessPeriod n. (KnownDomain dom, glitchlessPeriod ~ (n + 1))
  => SNat glitchlessPeriod -> Clock dom -> Reset dom -> Reset dom
resetGlitchFilter SNat clk (Reset input) = Reset output
  where
    differs = input ./=. output
    settled = fmap (== maxBound) count
    output = delay# clk (toEnable settled) (resetsWhenHigh @dom) input
    count :: Signal dom (Index glitchlessPeriod)
    count = delay# clk enableGen 0 (mux differs (fmap (satSucc SatWrap) count) 0)

-- | Stays asserted for @n@ enabled cycles after the input is released.
holdReset :: forall dom n. KnownDomain dom => Clock dom -> Enable dom -> SNat n -> Reset dom -> Reset dom
holdReset clk en SNat rst = unsafeFromHighPolarity (fmap (/= maxBound) count)
  where
    count :: Signal dom (Index (n + 1))
    count = register# clk rst en 0 0 (fmap (satSucc SatBound) count)

convertReset
  :: forall domA domB. (KnownDomain domA, KnownDomain domB) => Clock domA -> Clock domB -> Reset domA -> Reset domB
convertReset _ clk rst = case sameDomain @domA @domB of
  Just Refl -> rst
  Nothing -> resetSynchronizer clk (unsafeFromHighPolarity crossed)
  where
    crossed :: Signal domB Bool
    crossed = primResample (periodOf @domA) (periodOf @domB) (unsafeToHighPolarity rst)
