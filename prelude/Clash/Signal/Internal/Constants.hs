{-# LANGUAGE CPP, UndecidableInstances #-}
#if MIN_VERSION_clash_prelude(1,10,0)
-- | Signals against constants, and spans of time as types. A dot is on the side of the signal.
module Clash.Signal.Internal.Constants where

import Clash.Signal.Internal.Domain
import GHC.TypeLits
import GHC.TypeLits.Extra (DivRU)
import Prelude

infix 4 .==, ==., ./=, /=., .<, <., .<=, <=., .>, >., .>=, >=.
infixr 3 .&&, &&.
infixr 2 .||, ||.

(.==), (./=) :: (Eq a, Functor f) => f a -> a -> f Bool
signal .== value = fmap (== value) signal
signal ./= value = fmap (/= value) signal

(==.), (/=.) :: (Eq a, Functor f) => a -> f a -> f Bool
(==.) value = fmap (value ==)
(/=.) value = fmap (value /=)

(.<), (.<=), (.>), (.>=) :: (Ord a, Functor f) => f a -> a -> f Bool
signal .< value = fmap (< value) signal
signal .<= value = fmap (<= value) signal
signal .> value = fmap (> value) signal
signal .>= value = fmap (>= value) signal

(<.), (<=.), (>.), (>=.) :: (Ord a, Functor f) => a -> f a -> f Bool
(<.) value = fmap (value <)
(<=.) value = fmap (value <=)
(>.) value = fmap (value >)
(>=.) value = fmap (value >=)

(.&&), (.||) :: Functor f => f Bool -> Bool -> f Bool
signal .&& value = fmap (&& value) signal
signal .|| value = fmap (|| value) signal

(&&.), (||.) :: Functor f => Bool -> f Bool -> f Bool
(&&.) value = fmap (value &&)
(||.) value = fmap (value ||)

-- | Applies the function in the cycles where the condition holds.
apEn :: Applicative f => f Bool -> (a -> a) -> f a -> f a
apEn condition f signal = (\holds a -> if holds then f a else a) <$> condition <*> signal

-- * Time in picoseconds

type Picoseconds (n :: Nat) = n
type Nanoseconds (n :: Nat) = 1_000 * n
type Microseconds (n :: Nat) = 1_000_000 * n
type Milliseconds (n :: Nat) = 1_000_000_000 * n
type Seconds (n :: Nat) = 1_000_000_000_000 * n

type HzToPeriod (hz :: Nat) = Div (Seconds 1) hz
type PeriodToHz (period :: Nat) = Div (Seconds 1) period
type DomainToHz (dom :: Domain) = PeriodToHz (DomainPeriod dom)

-- | The cycles that take at least so long.
type PeriodToCycles (dom :: Domain) (period :: Nat) = DivRU period (DomainPeriod dom)
type ClockDivider (dom :: Domain) (period :: Nat) = PeriodToCycles dom period
#endif
