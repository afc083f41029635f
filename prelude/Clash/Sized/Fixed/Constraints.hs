{-# LANGUAGE UndecidableInstances #-}

-- | Names for what code that is generic in a fixed-point format needs to know about it.
module Clash.Sized.Fixed.Constraints where

import Clash.Class.BitPack (BitPack)
import Clash.Class.Num
import Clash.Class.Resize (Resize)
import Data.Bits (Bits)
import GHC.TypeLits
import GHC.TypeLits.Extra (Max)
import Prelude

type NumFixedC rep int frac =
  ( SaturatingNum (rep (int + frac)), BitPack (rep (int + frac)), Bits (rep (int + frac)), Integral (rep (int + frac))
  , Resize rep, KnownNat int, KnownNat frac )
type NumSFixedC int frac = (KnownNat int, KnownNat frac)
type NumUFixedC int frac = NumSFixedC int frac

type FracFixedC rep int frac = NumFixedC rep int frac
type FracSFixedC int frac = NumSFixedC int frac
type FracUFixedC int frac = NumSFixedC int frac

type KnownFormats int1 frac1 int2 frac2 = (KnownNat int1, KnownNat frac1, KnownNat int2, KnownNat frac2)

type ENumFixedC rep int1 frac1 int2 frac2 =
  (Resize rep, Bounded (rep (1 + Max int1 int2 + Max frac1 frac2)), KnownFormats int1 frac1 int2 frac2)
type ENumSFixedC int1 frac1 int2 frac2 = KnownFormats int1 frac1 int2 frac2
type ENumUFixedC int1 frac1 int2 frac2 = KnownFormats int1 frac1 int2 frac2

type ResizeFC rep int1 frac1 int2 frac2 =
  (Resize rep, Bounded (rep (int2 + frac2)), KnownFormats int1 frac1 int2 frac2)
type ResizeSFC int1 frac1 int2 frac2 = KnownFormats int1 frac1 int2 frac2
type ResizeUFC int1 frac1 int2 frac2 = KnownFormats int1 frac1 int2 frac2

type DivideC rep int1 frac1 int2 frac2 = (Resize rep, KnownFormats int1 frac1 int2 frac2)
type DivideSC int1 frac1 int2 frac2 = KnownFormats int1 frac1 int2 frac2
type DivideUC int1 frac1 int2 frac2 = KnownFormats int1 frac1 int2 frac2
