{-# LANGUAGE AllowAmbiguousTypes, CPP #-}

-- | Registers that move a value on both edges of the clock. The fast domain has half the period of the slow one.
module Clash.Explicit.DDR
  ( ddrIn, ddrOut, ddrIn#, ddrOut#
#if MIN_VERSION_clash_prelude(1,10,0)
  , ddrForwardClock
#endif
  ) where

import Clash.Annotations.Primitive (hasBlackBox)
import Clash.Signal.Internal
import Clash.Signal.Internal.Settings
import Clash.Sized.BitVector (Bit)
import Clash.XException (NFDataX)
import Data.Bits (complement)
import Data.Maybe (fromMaybe)
import GHC.Prim
import GHC.TypeLits
import Prelude

#include "DDR/domains.h"

-- | Gives the values from the inactive edge and from the active edge after it. The reset values are those of the two
-- outputs and of the register on the inactive edge.
ddrIn
  :: forall a DOMAINS. (NFDataX a, DOUBLE_RATE)
  => Clock slow -> Reset slow -> Enable slow -> (a, a, a) -> Signal fast a -> Signal slow (a, a)
ddrIn clk rst en (first, second, between) = ddrIn# clk rst en first second between

ddrIn#
  :: forall a DOMAINS. (NFDataX a, DOUBLE_RATE)
  => Clock slow -> Reset slow -> Enable slow -> a -> a -> a -> Signal fast a -> Signal slow (a, a)
ddrIn# clk rst en first second between input =
  (,) <$> register# clk rst en first first early <*> register# clk rst en second second (slowed input)
  where
    slowed :: Signal fast a -> Signal slow a
    slowed = primResample 1 2
    -- Simulation has no edges, so it looks half a cycle ahead instead.
    early = primRegister clk (not (onRisingEdge @slow)) (resetsAsynchronously @slow) (resetsWhenHigh @slow)
      (unsafeFromReset rst) (fromEnable en) (registerPowerup# clk between) between
      (slowed (if primIsSimulation then tail# input else input))

-- | Sends the first of each pair after the active edge, and the second half a cycle later.
ddrOut
  :: forall a DOMAINS. (NFDataX a, DOUBLE_RATE)
  => Clock slow -> Reset slow -> Enable slow -> a -> Signal slow (a, a) -> Signal fast a
ddrOut clk rst en initial pairs = ddrOut# clk rst en initial (fmap fst pairs) (fmap snd pairs)

ddrOut#
  :: forall a DOMAINS. (NFDataX a, DOUBLE_RATE)
  => Clock slow -> Reset slow -> Enable slow -> a -> Signal slow a -> Signal slow a -> Signal fast a
ddrOut# clk rst en initial firsts seconds
  | primIsSimulation || onRisingEdge @slow = clockSelect# clk (held firsts) (held seconds)
  | otherwise = clockSelect# clk (held seconds) (held firsts)
  where held = register# clk rst en initial initial

-- | The first signal while the clock is high, and the second while it is low.
clockSelect# :: Clock slow -> Signal slow a -> Signal slow a -> Signal fast a
clockSelect# clk whileHigh whileLow = head# whileLow :- head# later :- clockSelect# clk later (tail# whileLow)
  where later = tail# whileHigh
{-# NOINLINE clockSelect# #-}
{-# ANN clockSelect# hasBlackBox #-}

#if MIN_VERSION_clash_prelude(1,10,0)
-- | Sends a clock to a pin through the given output register. Takes the level while the enable is low, and the level
-- after the input's active edge. Without them, the new clock rests before its active edge, and is in phase.
ddrForwardClock
  :: forall domDDR domOut domIn
   . (KnownDomain domOut, DomainPeriod domIn ~ DomainPeriod domOut, DomainPeriod domIn ~ (2 * DomainPeriod domDDR))
  => Clock domIn -> Reset domIn -> Enable domIn -> Maybe Bit -> Maybe Bit
  -> (Clock domIn -> Reset domIn -> Enable domIn -> Signal domIn (Bit, Bit) -> Signal domDDR Bit) -> Clock domOut
ddrForwardClock clk rst en idle phase output = asClock# (output clk rst enableGen levels)
  where
    active = if onRisingEdge @domOut then 1 else 0 :: Bit
    (resting, first) = (fromMaybe (complement active) idle, fromMaybe active phase)
    levels = mux (fromEnable en) (pure (first, complement first)) (pure (resting, resting))

asClock# :: Signal fast Bit -> Clock dom
asClock# _ = primClock
{-# NOINLINE asClock# #-}
{-# ANN asClock# hasBlackBox #-}
#endif
