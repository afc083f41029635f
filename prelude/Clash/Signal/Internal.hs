{-# LANGUAGE AllowAmbiguousTypes, CPP, MultiParamTypeClasses, RankNTypes, UndecidableInstances #-}

-- | Signals, clocks, resets and enables, and the register that everything clocked is made of.
module Clash.Signal.Internal
  ( Signal (..), Reset (..), Enable (..), createDomain
  , module Clash.Signal.Internal, module Clash.Signal.Internal.Clock, module Clash.Signal.Internal.Domain
#if MIN_VERSION_clash_prelude(1,10,0)
  , module Clash.Signal.Internal.Constants
#endif
  ) where

import Clash.Annotations.Primitive (hasBlackBox)
import Clash.Class.Num (SaturatingNum (..))
import Clash.Promoted.Nat
import Clash.Signal.Internal.Clock hiding (crossing)
#if MIN_VERSION_clash_prelude(1,10,0)
import Clash.Signal.Internal.Constants
#endif
import Clash.Signal.Internal.Domain
import Clash.Signal.Internal.Settings
import Clash.Splices.Domain (createDomain)
import Clash.XException (NFDataX (..), deepseqX, errorX)
import Control.Applicative (Applicative (..), liftA3)
import Control.Arrow.Transformer.Automaton.Type (Automaton (..))
import Data.Default.Class (Default (..))
import Data.Foldable (toList)
import GHC.Prim
import GHC.Records (HasField (..))
import GHC.TypeLits hiding (SNat)
import GHC.Types (Enable (..), Reset (..), Signal (..))
import Language.Haskell.TH.Syntax (Exp (..), Lift (..))
import Prelude
import Test.QuickCheck.Property (Property, property)

infixr 2 .||.
infixr 3 .&&.
infix 4 .==., ./=., .<., .<=., .>., .>=.

-- * Signals

signal# :: forall a dom. a -> Signal dom a
signal# = primSignalPure

mapSignal# :: forall a b dom. (a -> b) -> Signal dom a -> Signal dom b
mapSignal# = primSignalMap

appSignal# :: Signal dom (a -> b) -> Signal dom a -> Signal dom b
appSignal# = primSignalApply

joinSignal# :: Signal dom (Signal dom a) -> Signal dom a
joinSignal# = primSignalJoin

head# :: Signal dom a -> a
head# (x :- _) = x

tail# :: Signal dom a -> Signal dom a
tail# (_ :- xs) = xs

-- | A signal has no end, so the second argument is never used.
foldr# :: (a -> b -> b) -> b -> Signal dom a -> b
foldr# f z (x :- xs) = f x (foldr# f z xs)

traverse# :: Applicative f => (a -> f b) -> Signal dom a -> f (Signal dom b)
traverse# f (x :- xs) = liftA2 (:-) (f x) (traverse# f xs)

instance Functor (Signal dom) where fmap = primSignalMap
instance Foldable (Signal dom) where foldr = foldr#
instance Traversable (Signal dom) where traverse = traverse#
instance Default a => Default (Signal dom a) where def = pure def
instance Lift a => Lift (Signal dom a) where lift signal = AppE (VarE 'signal#) <$> lift (head# signal)

instance Applicative (Signal dom) where
  pure = primSignalPure
  (<*>) = primSignalApply
  liftA2 f a = primSignalApply (primSignalMap f a)

instance Show a => Show (Signal dom a) where
  show (x :- xs) = show x ++ " " ++ show xs

instance Num a => Num (Signal dom a) where
  (+) = liftA2 (+)
  (-) = liftA2 (-)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger n = pure (fromInteger n)

instance Fractional a => Fractional (Signal dom a) where
  (/) = liftA2 (/)
  recip = fmap recip
  fromRational r = pure (fromRational r)

instance NFDataX a => NFDataX (Signal dom a) where
  deepErrorX message = pure (deepErrorX message)
  hasUndefined = error "hasUndefined: a signal has no end"
  ensureSpine = fmap ensureSpine
  rnfX = error "rnfX: a signal has no end"

mux :: Applicative f => f Bool -> f a -> f a -> f a
mux = liftA3 (\condition whenTrue whenFalse -> if condition then whenTrue else whenFalse)

(.&&.), (.||.) :: Applicative f => f Bool -> f Bool -> f Bool
(.&&.) = liftA2 (&&)
(.||.) = liftA2 (||)

(.==.), (./=.) :: (Eq a, Applicative f) => f a -> f a -> f Bool
(.==.) = liftA2 (==)
(./=.) = liftA2 (/=)

(.<.), (.<=.), (.>.), (.>=.) :: (Ord a, Applicative f) => f a -> f a -> f Bool
(.<.) = liftA2 (<)
(.<=.) = liftA2 (<=)
(.>.) = liftA2 (>)
(.>=.) = liftA2 (>=)

-- * Enables

enableGen :: Enable dom
enableGen = Enable (pure True)

toEnable :: Signal dom Bool -> Enable dom
toEnable = Enable

fromEnable :: Enable dom -> Signal dom Bool
fromEnable (Enable enabled) = enabled

-- * Resets

unsafeToReset :: Signal dom Bool -> Reset dom
unsafeToReset = Reset

-- | The level of the wire, whatever it means in the domain.
unsafeFromReset :: Reset dom -> Signal dom Bool
unsafeFromReset (Reset level) = level

invertReset :: Reset dom -> Reset dom
invertReset (Reset level) = Reset (fmap not level)

unsafeToHighPolarity, unsafeToLowPolarity :: forall dom. KnownDomain dom => Reset dom -> Signal dom Bool
unsafeToHighPolarity (Reset level) = if resetsWhenHigh @dom then level else fmap not level
unsafeToLowPolarity (Reset level) = if resetsWhenHigh @dom then fmap not level else level

unsafeFromHighPolarity, unsafeFromLowPolarity :: forall dom. KnownDomain dom => Signal dom Bool -> Reset dom
unsafeFromHighPolarity asserted = Reset (unsafeToHighPolarity (Reset asserted))
unsafeFromLowPolarity released = Reset (unsafeToLowPolarity (Reset released))

-- | For simulation and test benches: asserted in the first cycle.
resetGen :: KnownDomain dom => Reset dom
resetGen = resetGenN (SNat @1)

resetGenN :: forall dom n. (KnownDomain dom, 1 <= n) => SNat n -> Reset dom
resetGenN cycles = Reset (resetPulse# (periodOf @dom) (resetsWhenHigh @dom) (snatToInteger cycles))

-- | Takes the period, the asserted level and the number of cycles.
resetPulse# :: Integer -> Bool -> Integer -> Signal dom Bool
resetPulse# _ level cycles = foldr (:-) (pure (not level)) (replicate (fromInteger cycles) level)
{-# NOINLINE resetPulse# #-}
{-# ANN resetPulse# hasBlackBox #-}

-- * Registers

-- | Each takes the value at power-up and then the value under reset.
register#, asyncRegister#, syncRegister#
  :: forall dom a. (KnownDomain dom, NFDataX a)
  => Clock dom -> Reset dom -> Enable dom -> a -> a -> Signal dom a -> Signal dom a
register# = if resetsAsynchronously @dom then asyncRegister# else syncRegister#
asyncRegister# clk (Reset level) (Enable enabled) powerUp =
  primRegister clk (onRisingEdge @dom) True (resetsWhenHigh @dom) level enabled (registerPowerup# clk powerUp)
syncRegister# clk (Reset level) (Enable enabled) powerUp =
  primRegister clk (onRisingEdge @dom) False (resetsWhenHigh @dom) level enabled (registerPowerup# clk powerUp)

delay# :: forall dom a. (KnownDomain dom, NFDataX a) => Clock dom -> Enable dom -> a -> Signal dom a -> Signal dom a
delay# clk (Enable enabled) powerUp =
  primRegister clk (onRisingEdge @dom) False True (pure False) enabled (registerPowerup# clk powerUp) powerUp

registerPowerup# :: forall dom a. (KnownDomain dom, NFDataX a) => Clock dom -> a -> a
registerPowerup# _ value = if powersUpDefined @dom then value else deepErrorX "a register's value at power-up"

-- * Simulation

fromList :: forall a dom. NFDataX a => [a] -> Signal dom a
fromList = fromList_lazy

fromList_lazy :: forall a dom. [a] -> Signal dom a
fromList_lazy = foldr (:-) (pure (errorX "fromList: the list has ended"))

sample :: (Foldable f, NFDataX a) => f a -> [a]
sample = foldr (\x xs -> x `deepseqX` (x : xs)) []

sampleN :: (Foldable f, NFDataX a) => Int -> f a -> [a]
sampleN n = take n . sample

sample_lazy :: Foldable f => f a -> [a]
sample_lazy = toList

sampleN_lazy :: Foldable f => Int -> f a -> [a]
sampleN_lazy n = take n . toList

simulate :: forall a b dom1 dom2. (NFDataX a, NFDataX b) => (Signal dom1 a -> Signal dom2 b) -> [a] -> [b]
simulate circuit = sample . circuit . fromList

simulate_lazy :: (Signal dom1 a -> Signal dom2 b) -> [a] -> [b]
simulate_lazy circuit = sample_lazy . circuit . fromList_lazy

-- | Whether the first so many values all hold.
testFor :: Foldable f => Int -> f Bool -> Property
testFor n = property . and . sampleN n

-- | Takes one input at a time. Each step runs the circuit from its start, so @n@ of them cost as @n ^ 2@ cycles do.
signalAutomaton :: forall dom a b. (Signal dom a -> Signal dom b) -> Automaton (->) a b
signalAutomaton circuit = after []
  where
    after :: [a] -> Automaton (->) a b
    after earlier = Automaton $ \input ->
      (simulate_lazy circuit (reverse (input : earlier)) !! length earlier, after (input : earlier))

#if MIN_VERSION_clash_prelude(1,8,0)
-- * Since Clash 1.8

unsafeToActiveHigh, unsafeToActiveLow :: KnownDomain dom => Reset dom -> Signal dom Bool
unsafeToActiveHigh = unsafeToHighPolarity
unsafeToActiveLow = unsafeToLowPolarity

unsafeFromActiveHigh, unsafeFromActiveLow :: KnownDomain dom => Signal dom Bool -> Reset dom
unsafeFromActiveHigh = unsafeFromHighPolarity
unsafeFromActiveLow = unsafeFromLowPolarity
#endif

#if MIN_VERSION_clash_prelude(1,10,0)
instance Bounded a => Bounded (Signal dom a) where
  minBound = pure minBound
  maxBound = pure maxBound

instance SaturatingNum a => SaturatingNum (Signal dom a) where
  satAdd mode = liftA2 (satAdd mode)
  satSub mode = liftA2 (satSub mode)
  satMul mode = liftA2 (satMul mode)
  satSucc mode = fmap (satSucc mode)
  satPred mode = fmap (satPred mode)

instance HasField name record field => HasField name (Signal dom record) (Signal dom field) where
  getField = fmap (getField @name)
#endif
