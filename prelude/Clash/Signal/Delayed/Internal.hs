{-# LANGUAGE CPP, MultiParamTypeClasses, UndecidableInstances, GeneralizedNewtypeDeriving, RoleAnnotations, DeriveTraversable #-}

-- | Signals whose type counts the cycles by which they lag.
module Clash.Signal.Delayed.Internal where

import Clash.Promoted.Nat (SNat)
import Clash.Signal.Internal (Domain, Signal, fromList, fromList_lazy)
import Clash.XException (NFDataX)
import Data.Default.Class (Default)
import GHC.Records (HasField (..))
import GHC.TypeLits hiding (SNat)
import Language.Haskell.TH.Syntax (Lift)
import Prelude

type role DSignal nominal nominal representational

newtype DSignal (dom :: Domain) (delay :: Nat) a = DSignal { toSignal :: Signal dom a }
  deriving stock (Show, Functor, Foldable, Traversable, Lift)
  deriving newtype (Applicative, Num, Fractional, Default)

#if MIN_VERSION_clash_prelude(1,10,0)
instance HasField name record field => HasField name (DSignal dom delay record) (DSignal dom delay field) where
  getField = fmap (getField @name)
#endif

fromSignal :: Signal dom a -> DSignal dom 0 a
fromSignal = DSignal

unsafeFromSignal :: forall dom a n. Signal dom a -> DSignal dom n a
unsafeFromSignal = DSignal

dfromList :: NFDataX a => [a] -> DSignal dom 0 a
dfromList list = DSignal (fromList list)

dfromList_lazy :: [a] -> DSignal dom 0 a
dfromList_lazy list = DSignal (fromList_lazy list)

-- | The function's second result comes back as its argument.
feedback :: forall dom n a m. (DSignal dom n a -> (DSignal dom n a, DSignal dom (n + m + 1) a)) -> DSignal dom n a
feedback circuit = output
  where (output, looped) = circuit (DSignal (toSignal looped))

-- | Changes only the type, which gives access to earlier values.
antiDelay :: SNat d -> DSignal dom (n + d) a -> DSignal dom n a
antiDelay _ (DSignal signal) = DSignal signal

-- | Changes only the type, which gives access to later values.
forward :: SNat d -> DSignal dom n a -> DSignal dom (n + d) a
forward _ (DSignal signal) = DSignal signal
