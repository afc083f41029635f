{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Waveforms of named signals. Each function returns its signal, and hardware ignores the name.
module Clash.Signal.Trace (traceSignal, traceSignal1, traceVecSignal, traceVecSignal1, dumpVCD) where

import Clash.Class.BitPack (BitPack (..))
import Clash.Promoted.Nat (natToNum)
import Clash.Signal.Internal (KnownDomain, Signal, sample, sample_lazy)
import Clash.Signal.Internal.Settings (periodOf)
import Clash.Sized.Vector (Vec, bv2v, toList)
import Clash.XException (NFDataX, maybeIsX)
import Data.Char (isSpace)
import Data.Function (on)
import Data.List (groupBy, nubBy, sortOn)
import Data.Text (Text)
import qualified Data.Text as Text
import GHC.Prim (primIndex, primNote, primNotes)
import GHC.TypeLits (KnownNat, type (+))
import Prelude

-- | The period is in picoseconds, and each cycle's bits are digits or @x@.
data Trace = Trace { label :: String, period :: Integer, width :: Int, values :: [String] }

traced :: forall dom a b. BitPack a => Integer -> String -> Signal dom a -> b -> b
traced time name signal = primNote (Trace name time (natToNum @(BitSize a)) (map digits (sample_lazy signal)))
  where digits a = concatMap (maybe "x" show . maybeIsX) (toList (bv2v (pack a)))

-- | The elements are called @name_0@, @name_1@ and so on.
tracedEach :: forall dom n a. (KnownNat n, BitPack a) => Integer -> String -> Signal dom (Vec n a) -> Signal dom (Vec n a)
tracedEach time name signal = foldr element signal [0 .. natToNum @n - 1]
  where element position = traced time (name ++ "_" ++ show position) (fmap (`primIndex` position) signal)

traceSignal :: forall dom a. (KnownDomain dom, BitPack a, NFDataX a) => String -> Signal dom a -> Signal dom a
traceSignal name signal = traced (periodOf @dom) name signal signal

-- | For a design of one domain: a cycle counts as a picosecond.
traceSignal1 :: forall a dom. (BitPack a, NFDataX a) => String -> Signal dom a -> Signal dom a
traceSignal1 name signal = traced 1 name signal signal

traceVecSignal
  :: forall dom a n. (KnownDomain dom, KnownNat n, BitPack a, NFDataX a)
  => String -> Signal dom (Vec (n + 1) a) -> Signal dom (Vec (n + 1) a)
traceVecSignal = tracedEach (periodOf @dom)

traceVecSignal1
  :: forall n a dom. (KnownNat n, BitPack a, NFDataX a)
  => String -> Signal dom (Vec (n + 1) a) -> Signal dom (Vec (n + 1) a)
traceVecSignal1 = tracedEach 1

-- | Takes the first cycle and the number of cycles, both of the fastest trace. The dump has the traces that the
-- signal has needed by then, and waits for the named ones.
dumpVCD :: forall a dom. NFDataX a => (Int, Int) -> Signal dom a -> [String] -> IO (Either String Text)
dumpVCD (offset, cycles) signal wanted
  | offset < 0 || cycles < 0 = pure (Left "dumpVCD: the offset and the number of cycles cannot be negative")
  | otherwise = pure $! Text.pack . dump offset cycles <$> tracesAfter patience (drop (offset + cycles) (sample signal))
  where
    -- A register reads its input a cycle late, so a trace deep in a pipeline shows up late.
    patience = 1000 :: Int
    tracesAfter :: Int -> [a] -> Either String [Trace]
    tracesAfter tries later = case filter (`notElem` map label traces) wanted of
      [] | null traces -> Left "dumpVCD: no signal is traced"
         | otherwise -> Right (sortOn label (filter ((> 0) . width) traces))
      missing : _ | tries == 0 -> Left ("dumpVCD: the signal does not depend on a trace called " ++ show missing)
                  | otherwise -> tracesAfter (tries - 1) (drop 1 later)
      where traces = nubBy ((==) `on` label) (primNotes later)

dump :: Int -> Int -> [Trace] -> String
dump offset cycles traces = unlines $
  ["$timescale 1ps $end", "$scope module logic $end"] ++ map declaration coded ++ ["$upscope $end", "$enddefinitions $end"]
    ++ concatMap moment (groupBy ((==) `on` fst) (sortOn fst (concatMap changes coded))) ++ ['#' : show end]
  where
    coded = zip ['s' : show n | n <- [0 :: Int ..]] traces
    (start, end) = (fastest * toInteger offset, fastest * toInteger (offset + cycles))
    fastest = if null traces then 1 else minimum (map period traces)
    declaration (code, trace) =
      unwords ["$var wire", show (width trace), code, map (\c -> if isSpace c || c == '$' then '_' else c) (label trace), "$end"]
    moment same = ['#' : show time | (time, _) <- take 1 same] ++ map snd same
    changes (code, trace) =
      [ (max start time, if width trace == 1 then bits ++ code else 'b' : bits ++ ' ' : code)
      | (time, bits) : _ <- groupBy ((==) `on` snd) shown ]
      where
        timed = zip [0, period trace ..] (values trace)
        shown = takeWhile ((< end) . fst) (dropWhile ((<= start - period trace) . fst) timed)
