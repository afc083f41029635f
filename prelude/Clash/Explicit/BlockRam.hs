{-# LANGUAGE CPP, GADTs #-}

-- | Block RAMs with explicit clocks. A read takes one cycle, and gives the word from before a write in that cycle.
module Clash.Explicit.BlockRam
  ( blockRam, blockRamPow2, blockRamU, blockRam1, ResetStrategy (..), readNew, blockRam#, blockRamU#, blockRam1#
  , module Clash.Explicit.BlockRam.DualPort
  ) where

import Clash.Explicit.BlockRam.DualPort
import Clash.Explicit.BlockRam.Internal
import Clash.Explicit.Signal
import Clash.HaskellPrelude
import Clash.Promoted.Nat
import Clash.Signal.Internal (invertReset)
import Clash.Signal.Internal.Settings (onRisingEdge)
import Clash.Sized.Index (Index)
import Clash.Sized.Unsigned (Unsigned)
import Clash.Sized.Vector (Vec, replicate)
import Clash.XException (NFDataX (..), fromJustX)
import GHC.Prim (primBlockRam)
import GHC.TypeLits hiding (SNat)

-- | Takes the read address, write enable, write address and word to write.
blockRam#
  :: forall dom a n. (KnownDomain dom, NFDataX a)
  => Clock dom -> Enable dom -> Vec n a
  -> Signal dom Int -> Signal dom Bool -> Signal dom Int -> Signal dom a -> Signal dom a
blockRam# clk en contents address write =
  primBlockRam clk (onRisingEdge @dom) contents (fromEnable en) address (fromEnable en .&&. write)

blockRamU#
  :: forall n dom a. (KnownDomain dom, NFDataX a)
  => Clock dom -> Enable dom -> SNat n
  -> Signal dom Int -> Signal dom Bool -> Signal dom Int -> Signal dom a -> Signal dom a
blockRamU# clk en _ = blockRam# clk en (undefinedContents @n)

blockRam1#
  :: forall n dom a. (KnownDomain dom, NFDataX a)
  => Clock dom -> Enable dom -> SNat n -> a
  -> Signal dom Int -> Signal dom Bool -> Signal dom Int -> Signal dom a -> Signal dom a
blockRam1# clk en size word = blockRam# clk en (replicate size word)

blockRam
  :: forall dom a addr n. (KnownDomain dom, NFDataX a, Enum addr)
  => Clock dom -> Enable dom -> Vec n a -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
blockRam clk en contents = withPorts (blockRam# clk en contents)

blockRamPow2
  :: forall dom a n. (KnownDomain dom, NFDataX a, KnownNat n)
  => Clock dom -> Enable dom -> Vec (2 ^ n) a
  -> Signal dom (Unsigned n) -> Signal dom (Maybe (Unsigned n, a)) -> Signal dom a
blockRamPow2 = blockRam

-- | Clearing writes one word in each cycle under reset, so the reset must last as many cycles as there are words.
#if MIN_VERSION_clash_prelude(1,10,0)
data ResetStrategy (r :: Bool) f where
  ClearOnReset :: f -> ResetStrategy 'True f
  NoClearOnReset :: ResetStrategy 'False f

clearedBy :: ResetStrategy r f -> Maybe f
clearedBy (ClearOnReset f) = Just f
clearedBy NoClearOnReset = Nothing

-- | Starts undefined. The function in the strategy gives the words that clearing writes.
blockRamU
  :: forall n dom a r addr. (KnownDomain dom, NFDataX a, Enum addr)
  => Clock dom -> Reset dom -> Enable dom -> ResetStrategy r (Index n -> a) -> SNat n
  -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
blockRamU clk rst en strategy size@SNat = withPorts (clearing clk rst en (clearedBy strategy) (blockRamU# clk en size))

#define PLAIN_STRATEGY ResetStrategy r ()
#define SOME_WORDS ()
#else
data ResetStrategy (r :: Bool) where
  ClearOnReset :: ResetStrategy 'True
  NoClearOnReset :: ResetStrategy 'False

clearedBy :: ResetStrategy r -> Maybe ()
clearedBy ClearOnReset = Just ()
clearedBy NoClearOnReset = Nothing

-- | Starts undefined. The function gives the words that clearing writes.
blockRamU
  :: forall n dom a r addr. (KnownDomain dom, NFDataX a, Enum addr, 1 <= n)
  => Clock dom -> Reset dom -> Enable dom -> ResetStrategy r -> SNat n -> (Index n -> a)
  -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
blockRamU clk rst en strategy size@SNat cleared =
  withPorts (clearing clk rst en (cleared <$ clearedBy strategy) (blockRamU# clk en size))

#define PLAIN_STRATEGY ResetStrategy r
#define SOME_WORDS 1 <= n
#endif

-- | Starts with the same word everywhere.
blockRam1
  :: forall n dom a r addr. (KnownDomain dom, NFDataX a, Enum addr, SOME_WORDS)
  => Clock dom -> Reset dom -> Enable dom -> PLAIN_STRATEGY -> SNat n -> a
  -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
blockRam1 clk rst en strategy size@SNat word =
  withPorts (clearing @n clk rst en (const word <$ clearedBy strategy) (blockRam1# clk en size word))

type Ram dom a = Signal dom Int -> Signal dom Bool -> Signal dom Int -> Signal dom a -> Signal dom a

clearing
  :: forall n dom a. (KnownDomain dom, KnownNat n)
  => Clock dom -> Reset dom -> Enable dom -> Maybe (Index n -> a) -> Ram dom a -> Ram dom a
clearing _ _ _ Nothing ram readAddress write writeAddress word = ram readAddress write writeAddress word
clearing clk rst en (Just cleared) ram readAddress write writeAddress word = ram
  (mux resetting 0 readAddress)
  (resetting .||. write)
  (mux resetting (fmap fromEnum sweep) writeAddress)
  (mux resetting (fmap cleared sweep) word)
  where
    resetting = register clk rst en True (pure False)
    sweep :: Signal dom (Index n)
    sweep = regEn clk (invertReset rst) en 0 (fmap (/= maxBound) sweep) (fmap succ sweep)

-- | Makes a read of the address that is being written give the new word.
readNew
  :: forall dom a addr. (KnownDomain dom, NFDataX a, Eq addr)
  => Clock dom -> Reset dom -> Enable dom -> (Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a)
  -> Signal dom addr -> Signal dom (Maybe (addr, a)) -> Signal dom a
readNew clk rst en ram address write = mux collided written (ram address write)
  where
    collided = register clk rst en False ((\wanted -> maybe False ((== wanted) . fst)) <$> address <*> write)
    written = delay clk en (deepErrorX "readNew") (fmap (snd . fromJustX) write)
