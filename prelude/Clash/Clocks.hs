{-# LANGUAGE AllowAmbiguousTypes, CPP, UndecidableInstances #-}

-- | The outputs of clock generators.
module Clash.Clocks
  ( Clocks (..)
#if MIN_VERSION_clash_prelude(1,8,0)
  , ClocksSync (..), ClocksSyncCxt, NumOutClocksSync
#endif
  ) where

import Clash.Explicit.Reset (resetSynchronizer)
import Clash.Signal.Internal
import Clash.Signal.Internal.Settings (periodOf)
import Data.Kind (Constraint, Type)
import GHC.Prim (primClock, primResample, primSymbolValue)
import GHC.TypeLits
import Prelude

-- | Some clocks, and last a signal that says they are stable.
class Clocks t where
  type ClocksCxt t :: Constraint
  type NumOutClocks t :: Nat
  -- | The model for simulation.
  clocks :: (KnownDomain domIn, ClocksCxt t) => Clock domIn -> Reset domIn -> t
  outputDomains :: [String]

instance Clocks (Clock dom, Signal lock Bool) where
  type ClocksCxt (Clock dom, Signal lock Bool) = KnownDomain lock
  type NumOutClocks (Clock dom, Signal lock Bool) = 1
  clocks _ (rst :: Reset domIn) = (primClock, primResample (periodOf @domIn) (periodOf @lock) (unsafeToLowPolarity rst))
  outputDomains = [primSymbolValue @dom]

#define TUPLE(size, whole, rest, unused) instance (a ~ Clock dom, Clocks rest) => Clocks whole where \
  { type ClocksCxt whole = ClocksCxt rest; type NumOutClocks whole = size - 1 \
  ; clocks clk rst = case (primClock, clocks clk rst) of { (a, rest) -> whole } \
  ; outputDomains = primSymbolValue @dom : outputDomains @rest }
#include "tuples.h"
TUPLE(13,(a,b,c,d,e,f,g,h,i,j,k,l,m),(b,c,d,e,f,g,h,i,j,k,l,m),())
TUPLE(14,(a,b,c,d,e,f,g,h,i,j,k,l,m,n),(b,c,d,e,f,g,h,i,j,k,l,m,n),())
TUPLE(15,(a,b,c,d,e,f,g,h,i,j,k,l,m,n,o),(b,c,d,e,f,g,h,i,j,k,l,m,n,o),())
TUPLE(16,(a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p),(b,c,d,e,f,g,h,i,j,k,l,m,n,o,p),())
TUPLE(17,(a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q),(b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q),())

#if MIN_VERSION_clash_prelude(1,8,0)
-- | Each clock is followed by a reset that is released once the clock is stable.
class ClocksSync t where
  -- | The same clocks, and whether they are stable.
  type ClocksSyncClocksInst t (domIn :: Domain) :: Type
  clocksResetSynchronizer :: KnownDomain domIn => ClocksSyncClocksInst t domIn -> Clock domIn -> t

type ClocksSyncCxt t domIn =
  (KnownDomain domIn, ClocksSync t, Clocks (ClocksSyncClocksInst t domIn), ClocksCxt (ClocksSyncClocksInst t domIn))

type NumOutClocksSync t domIn = NumOutClocks (ClocksSyncClocksInst t domIn)

resetUntil :: forall domIn dom. (KnownDomain domIn, KnownDomain dom) => Signal domIn Bool -> Clock dom -> Reset dom
resetUntil locked clk =
  resetSynchronizer clk (unsafeFromLowPolarity (primResample (periodOf @domIn) (periodOf @dom) locked))

#define KNOWN(x) KnownDomain x
#define PAIR(x) Clock x, Reset x
#define BOTH(x) x, resetUntil locked x
#define SYNC(context, whole, raw, matched, built) instance context => ClocksSync whole where \
  { type ClocksSyncClocksInst whole domIn = raw; clocksResetSynchronizer matched _ = built }
#define LOCK Signal domIn Bool

SYNC((KNOWN(a)), (PAIR(a)), (Clock a, LOCK), (a, locked), (BOTH(a)))
SYNC((KNOWN(a), KNOWN(b)), (PAIR(a), PAIR(b)), (Clock a, Clock b, LOCK), (a, b, locked), (BOTH(a), BOTH(b)))
SYNC((KNOWN(a), KNOWN(b), KNOWN(c)), (PAIR(a), PAIR(b), PAIR(c)), (Clock a, Clock b, Clock c, LOCK),
  (a, b, c, locked), (BOTH(a), BOTH(b), BOTH(c)))
SYNC((KNOWN(a), KNOWN(b), KNOWN(c), KNOWN(d)), (PAIR(a), PAIR(b), PAIR(c), PAIR(d)),
  (Clock a, Clock b, Clock c, Clock d, LOCK), (a, b, c, d, locked), (BOTH(a), BOTH(b), BOTH(c), BOTH(d)))
SYNC((KNOWN(a), KNOWN(b), KNOWN(c), KNOWN(d), KNOWN(e)),
  (PAIR(a), PAIR(b), PAIR(c), PAIR(d), PAIR(e)),
  (Clock a, Clock b, Clock c, Clock d, Clock e, LOCK), (a, b, c, d, e, locked),
  (BOTH(a), BOTH(b), BOTH(c), BOTH(d), BOTH(e)))
SYNC((KNOWN(a), KNOWN(b), KNOWN(c), KNOWN(d), KNOWN(e), KNOWN(f)),
  (PAIR(a), PAIR(b), PAIR(c), PAIR(d), PAIR(e), PAIR(f)),
  (Clock a, Clock b, Clock c, Clock d, Clock e, Clock f, LOCK), (a, b, c, d, e, f, locked),
  (BOTH(a), BOTH(b), BOTH(c), BOTH(d), BOTH(e), BOTH(f)))
SYNC((KNOWN(a), KNOWN(b), KNOWN(c), KNOWN(d), KNOWN(e), KNOWN(f), KNOWN(g)),
  (PAIR(a), PAIR(b), PAIR(c), PAIR(d), PAIR(e), PAIR(f), PAIR(g)),
  (Clock a, Clock b, Clock c, Clock d, Clock e, Clock f, Clock g, LOCK), (a, b, c, d, e, f, g, locked),
  (BOTH(a), BOTH(b), BOTH(c), BOTH(d), BOTH(e), BOTH(f), BOTH(g)))
#endif
