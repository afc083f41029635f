{-# LANGUAGE CPP #-}

-- | How generic code sees the sized numbers: as records of plain numbers.
module Clash.Sized.Internal.Generic () where

import Clash.Sized.Internal.Number
import GHC.Generics
import GHC.Prim
import GHC.TypeLits (KnownNat, Symbol)
import GHC.Types (Bit, BitVector, Index, Natural, Signed, Unsigned)
import Prelude

type Record (name :: Symbol) (home :: Symbol) (constructor :: Symbol) fields =
  D1 ('MetaData name home "clash-prelude" 'False) (C1 ('MetaCons constructor 'PrefixI 'True) fields)

type Field (label :: Symbol) a =
  S1 ('MetaSel ('Just label) 'NoSourceUnpackedness 'SourceStrict 'DecidedStrict) (Rec0 a)

#define WHOLE where { from a = M1 (M1 (M1 (K1 (primConvert a)))); to (M1 (M1 (M1 (K1 value)))) = primConvert value

instance Generic (Unsigned n) WHOLE
  ; type Rep (Unsigned n) = Record "Unsigned" "Clash.Sized.Internal.Unsigned" "U" (Field "unsafeToNatural" Natural) }

instance Generic (Signed n) WHOLE
  ; type Rep (Signed n) = Record "Signed" "Clash.Sized.Internal.Signed" "S" (Field "unsafeToInteger" Integer) }

instance Generic (Index n) WHOLE
  ; type Rep (Index n) = Record "Index" "Clash.Sized.Internal.Index" "I" (Field "unsafeToInteger" Integer) }

#define MASKED where \
  { from a = M1 (M1 (M1 (K1 (primConvert (primUndefinedBits a))) :*: M1 (K1 (primConvert (definedPart a))))) \
  ; to (M1 (M1 (M1 (K1 mask) :*: M1 (K1 value)))) = masked (toInteger mask) (toInteger value)

instance Generic (BitVector n) MASKED
  ; type Rep (BitVector n) = Record "BitVector" "Clash.Sized.Internal.BitVector" "BV"
      (Field "unsafeMask" Natural :*: Field "unsafeToNatural" Natural) }

instance Generic Bit MASKED
  ; type Rep Bit = Record "Bit" "Clash.Sized.Internal.BitVector" "Bit"
      (Field "unsafeMask#" Word :*: Field "unsafeToInteger#" Word) }

definedPart :: num -> num
definedPart a = primAnd a (primNot (primUndefinedBits a))
