{-# LANGUAGE CPP, StandaloneDeriving, UndecidableInstances #-}

-- | A block RAM with two ports that both read and write, each on its own clock.
module Clash.Explicit.BlockRam.DualPort (RamOp (..), trueDualPortBlockRam, trueDualPortBlockRam#) where

import Clash.Annotations.Primitive (hasBlackBox)
import Clash.Class.AutoReg.Internal (AutoReg)
import Clash.Class.BitPack (BitPack)
import Clash.Promoted.Nat (natToInteger)
import Clash.Signal.Internal
import Clash.Signal.Internal.Settings
import Clash.Signal.Internal.Ticks
import Clash.Sized.Index (Index)
import Clash.XException (NFDataX, errorX, maybeIsX)
import Data.Maybe (fromMaybe, isNothing)
import GHC.Generics (Generic)
import GHC.TypeLits
import Prelude

data RamOp (n :: Nat) a = RamRead (Index n) | RamWrite (Index n) a | RamNoOp
  deriving (Show, Generic, NFDataX)

#if MIN_VERSION_clash_prelude(1,10,0)
deriving instance Eq a => Eq (RamOp n a)
instance (KnownNat n, BitPack a) => BitPack (RamOp n a)
#endif

-- | A port that writes gives the new word, and an idle one keeps its output. A word that one port writes while the
-- other uses it is undefined for the other, and stays so if both write.
trueDualPortBlockRam
  :: forall nAddrs domA domB a. (KnownNat nAddrs, KnownDomain domA, KnownDomain domB, NFDataX a)
  => Clock domA -> Clock domB -> Signal domA (RamOp nAddrs a) -> Signal domB (RamOp nAddrs a)
  -> (Signal domA a, Signal domB a)
trueDualPortBlockRam clkA clkB a b = trueDualPortBlockRam#
  clkA (isActive <$> a) (isWrite <$> a) (addressOf <$> a) (wordOf <$> a)
  clkB (isActive <$> b) (isWrite <$> b) (addressOf <$> b) (wordOf <$> b)

isActive, isWrite :: RamOp n a -> Bool
isActive operation = case operation of { RamNoOp -> False; _ -> True }
isWrite operation = case operation of { RamWrite _ _ -> True; _ -> False }

addressOf :: RamOp n a -> Index n
addressOf (RamRead address) = address
addressOf (RamWrite address _) = address
addressOf RamNoOp = errorX "the address of an idle port"

wordOf :: RamOp n a -> a
wordOf (RamWrite _ word) = word
wordOf _ = errorX "the word of a port that does not write"

-- | Each port has a clock, an enable, a write enable, an address and a word.
trueDualPortBlockRam#
  :: forall nAddrs domA domB a. (KnownNat nAddrs, KnownDomain domA, KnownDomain domB, NFDataX a)
  => Clock domA -> Signal domA Bool -> Signal domA Bool -> Signal domA (Index nAddrs) -> Signal domA a
  -> Clock domB -> Signal domB Bool -> Signal domB Bool -> Signal domB (Index nAddrs) -> Signal domB a
  -> (Signal domA a, Signal domB a)
trueDualPortBlockRam# =
  dualPortRam# (natToInteger @nAddrs) (periodOf @domA) (periodOf @domB) (onRisingEdge @domA) (onRisingEdge @domB)

-- | Takes the depth, the two periods and the two active edges first. The body is the model for simulation.
dualPortRam#
  :: Integer -> Integer -> Integer -> Bool -> Bool
  -> Clock domA -> Signal domA Bool -> Signal domA Bool -> Signal domA (Index n) -> Signal domA a
  -> Clock domB -> Signal domB Bool -> Signal domB Bool -> Signal domB (Index n) -> Signal domB a
  -> (Signal domA a, Signal domB a)
dualPortRam# _ periodA periodB _ _ clkA enableA writeA addressA wordA clkB enableB writeB addressB wordB =
  (unknown :- portA, unknown :- portB)
  where
    (portA, portB) = run (clockTicksEither (periodsOr periodA clkA) (periodsOr periodB clkB)) [] unknown unknown
      (operation <$> enableA <*> writeA <*> addressA <*> wordA)
      (operation <$> enableB <*> writeB <*> addressB <*> wordB)
    operation enabled write address word
      | not enabled = RamNoOp
      | otherwise = if write then RamWrite address word else RamRead address

    run ticks memory heldA heldB as bs = case ticks of
      ClockA : later ->
        let (restA, restB) = run later (store a RamNoOp memory) aloneA heldB (tail# as) bs in (aloneA :- restA, restB)
      ClockB : later ->
        let (restA, restB) = run later (store b RamNoOp memory) heldA aloneB as (tail# bs) in (restA, aloneB :- restB)
      _ ->
        let (restA, restB) = run (drop 1 ticks) (store a b (store b a memory)) bothA bothB (tail# as) (tail# bs)
        in (bothA :- restA, bothB :- restB)
      where
        (a, b) = (head# as, head# bs)
        (aloneA, aloneB) = (respond a RamNoOp memory heldA, respond b RamNoOp memory heldB)
        (bothA, bothB) = (respond a b memory heldA, respond b a memory heldB)
{-# NOINLINE dualPortRam# #-}
{-# ANN dualPortRam# hasBlackBox #-}

unknown :: a
unknown = errorX "trueDualPortBlockRam: the word is unknown"

-- | Whether the second operation writes the word that the first uses.
disturbs :: RamOp n a -> RamOp n a -> Bool
disturbs own other = isWrite other && addressOf other == addressOf own

respond :: RamOp n a -> RamOp n a -> [(Index n, a)] -> a -> a
respond RamNoOp _ _ held = held
respond own other _ _ | disturbs own other = unknown
respond (RamWrite _ word) _ _ _ = word
respond (RamRead address) _ memory _ = fromMaybe unknown (lookup address memory)

-- | A write that may have gone anywhere leaves no word known.
store :: RamOp n a -> RamOp n a -> [(Index n, a)] -> [(Index n, a)]
store own other memory
  | isNothing (maybeIsX (isWrite own && disturbs own own)) = []
  | not (isWrite own) = memory
  | otherwise = (addressOf own, respond own other memory unknown) : filter ((/= addressOf own) . fst) memory

#if MIN_VERSION_clash_prelude(1,8,0)
instance NFDataX a => AutoReg (RamOp n a)
#endif
