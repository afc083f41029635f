{-# LANGUAGE CPP #-}

-- | The class 'AutoReg' and its instances.
module Clash.Class.AutoReg.Internal (AutoReg (..)) where

import Clash.Explicit.Signal
import Clash.Sized.Fixed (Fixed)
import Clash.Sized.RTree (RTree, t2v, v2t)
import qualified Clash.Sized.Vector as Vector
import Clash.XException (NFDataX (..), fromJustX)
import Data.Complex (Complex)
import Data.Int
import Data.Maybe (fromMaybe, isJust)
import Data.Ord (Down)
import Data.Ratio (Ratio)
import Data.Word
import Foreign.C.Types (CUShort)
import GHC.TypeLits
import GHC.Types (Bit, BitVector, Index, Signed, Unsigned, Vec)
import Prelude

class NFDataX a => AutoReg a where
  autoReg :: KnownDomain dom => Clock dom -> Reset dom -> Enable dom -> a -> Signal dom a -> Signal dom a
  autoReg = register

instance AutoReg ()
instance AutoReg Bool
instance AutoReg Char
instance AutoReg Double
instance AutoReg Float
instance AutoReg Integer
instance AutoReg Int
instance AutoReg Word
instance AutoReg Int8
instance AutoReg Int16
instance AutoReg Int32
instance AutoReg Int64
instance AutoReg Word8
instance AutoReg Word16
instance AutoReg Word32
instance AutoReg Word64
instance AutoReg CUShort
instance NFDataX a => AutoReg (Complex a)
instance NFDataX a => AutoReg (Down a)
instance NFDataX a => AutoReg (Ratio a)
instance AutoReg Bit
instance KnownNat n => AutoReg (BitVector n)
instance AutoReg (Unsigned n)
instance AutoReg (Signed n)
instance AutoReg (Index n)
instance NFDataX (rep (int + frac)) => AutoReg (Fixed rep int frac)

-- | The contents are loaded only with a 'Just'.
instance AutoReg a => AutoReg (Maybe a) where
  autoReg clk rst en initial input =
    mux (register clk rst en (isJust initial) present) (Just <$> contents) (pure Nothing)
    where
      present = fmap isJust input
      contents =
        autoReg clk rst (andEnable en present) (fromMaybe (deepErrorX "Nothing") initial) (fmap fromJustX input)

instance (KnownNat n, AutoReg a) => AutoReg (Vec n a) where
  autoReg clk rst en initial input = bundle (Vector.zipWith (autoReg clk rst en) initial (unbundle input))

instance (KnownNat d, AutoReg a) => AutoReg (RTree d a) where
  autoReg clk rst en initial input = fmap v2t (autoReg clk rst en (t2v initial) (fmap t2v input))

instance (AutoReg a, AutoReg b) => AutoReg (a, b) where
  autoReg clk rst en ~(a, b) input =
    (,) <$> autoReg clk rst en a (fmap fst input) <*> autoReg clk rst en b (fmap snd input)

#define E(field) AutoReg field
#define TUPLE(size, whole, rest, context) instance context => AutoReg whole where \
  { autoReg clk rst en ~whole input = \
      fmap (\(a, rest) -> whole) (autoReg clk rst en (a, rest) (fmap (\whole -> (a, rest)) input)) }
#include "../../tuples.h"
