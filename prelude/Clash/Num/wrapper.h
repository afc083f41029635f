-- The instances of the newtype WRAPPER, whose arithmetic saturates in the way MODE names.

deriving newtype instance Eq a => Eq (WRAPPER a)
deriving newtype instance Ord a => Ord (WRAPPER a)
deriving newtype instance Show a => Show (WRAPPER a)
deriving newtype instance ShowX a => ShowX (WRAPPER a)
deriving newtype instance Bounded a => Bounded (WRAPPER a)
deriving newtype instance Bits a => Bits (WRAPPER a)
deriving newtype instance FiniteBits a => FiniteBits (WRAPPER a)
deriving newtype instance NFData a => NFData (WRAPPER a)
deriving newtype instance NFDataX a => NFDataX (WRAPPER a)
deriving newtype instance Parity a => Parity (WRAPPER a)

instance BitPack a => BitPack (WRAPPER a) where
  type BitSize (WRAPPER a) = BitSize a
  pack (WRAPPER a) = pack a
  unpack bits = WRAPPER (unpack bits)

instance Resize f => Resize (Compose WRAPPER f) where
  resize (Compose (WRAPPER a)) = Compose (WRAPPER (resize a))
  zeroExtend (Compose (WRAPPER a)) = Compose (WRAPPER (zeroExtend a))
  signExtend (Compose (WRAPPER a)) = Compose (WRAPPER (signExtend a))
  truncateB (Compose (WRAPPER a)) = Compose (WRAPPER (truncateB a))

-- | Literals are those of the type inside.
instance (Ord a, SaturatingNum a) => Num (WRAPPER a) where
  WRAPPER a + WRAPPER b = WRAPPER (satAdd MODE a b)
  WRAPPER a - WRAPPER b = WRAPPER (satSub MODE a b)
  WRAPPER a * WRAPPER b = WRAPPER (satMul MODE a b)
  negate a = 0 - a
  abs a = if a < 0 then negate a else a
  signum (WRAPPER a) = WRAPPER (signum a)
  fromInteger n = WRAPPER (fromInteger n)

instance (Enum a, SaturatingNum a) => Enum (WRAPPER a) where
  succ (WRAPPER a) = WRAPPER (satSucc MODE a)
  pred (WRAPPER a) = WRAPPER (satPred MODE a)
  toEnum n = WRAPPER (toEnum n)
  fromEnum (WRAPPER a) = fromEnum a

instance (Real a, SaturatingNum a) => Real (WRAPPER a) where
  toRational (WRAPPER a) = toRational a

instance (Integral a, SaturatingNum a) => Integral (WRAPPER a) where
  quotRem a b = dividing quotRem a b
  divMod a b = dividing divMod a b
  toInteger (WRAPPER a) = toInteger a

dividing :: (Integral a, SaturatingNum a) => (a -> a -> (a, a)) -> WRAPPER a -> WRAPPER a -> (WRAPPER a, WRAPPER a)
dividing operation (WRAPPER a) (WRAPPER b) =
  (if overflowsDivision a b then negate (WRAPPER minBound) else WRAPPER whole, WRAPPER rest)
  where (whole, rest) = operation a b

instance (Fractional a, Ord a, SaturatingNum a) => Fractional (WRAPPER a) where
  recip (WRAPPER a) = WRAPPER (recip a)
  fromRational r = WRAPPER (fromRational r)

instance (RealFrac a, SaturatingNum a) => RealFrac (WRAPPER a) where
  properFraction (WRAPPER a) = fmap WRAPPER (properFraction a)
