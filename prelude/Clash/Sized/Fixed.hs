{-# LANGUAGE GeneralizedNewtypeDeriving, MultiParamTypeClasses, StandaloneDeriving, UndecidableInstances #-}

-- | Fixed-point numbers. Arithmetic saturates, and rounds towards minus infinity.
module Clash.Sized.Fixed
  ( Fixed (..), SFixed, UFixed, sf, uf, unSF, unUF, resizeF, divide, fracShift, fLit, fLitR, asRepProxy, asIntProxy
  , NumFixedC, NumSFixedC, NumUFixedC, FracFixedC, FracSFixedC, FracUFixedC, ENumFixedC, ENumSFixedC, ENumUFixedC
  , ResizeFC, ResizeSFC, ResizeUFC, DivideC, DivideSC, DivideUC
  ) where

import Clash.Class.BitPack (BitPack (..))
import Clash.Class.Num
import Clash.Class.Resize (resize)
import Clash.Promoted.Nat.Internal (SNat, natInt, snatExp)
import Clash.Sized.Fixed.Constraints
import Clash.Sized.Internal.Number (constant, saturate, valueOf)
import Clash.Sized.Signed (Signed)
import Clash.Sized.Unsigned (Unsigned)
import Clash.XException (NFDataX, ShowX (..))
import Control.DeepSeq (NFData)
import Data.Bits (Bits, FiniteBits)
import Data.Data (Data, Typeable)
import Data.Default.Class (Default)
import Data.Kind (Type)
import Data.Proxy (Proxy (..))
import Data.Ratio (denominator, numerator, (%))
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import GHC.TypeLits.Extra (Max)
import Language.Haskell.TH.Syntax (Code, Exp (..), Lift (..), Lit (..), Q, unsafeCodeCoerce)
import Prelude

-- | A number of @int + frac@ bits, divided by @2 ^ frac@.
newtype Fixed (rep :: Nat -> Type) (int :: Nat) (frac :: Nat) = Fixed { unFixed :: rep (int + frac) }

type SFixed = Fixed Signed
type UFixed = Fixed Unsigned

deriving newtype instance Eq (rep (int + frac)) => Eq (Fixed rep int frac)
deriving newtype instance Ord (rep (int + frac)) => Ord (Fixed rep int frac)
deriving newtype instance Bounded (rep (int + frac)) => Bounded (Fixed rep int frac)
deriving newtype instance Bits (rep (int + frac)) => Bits (Fixed rep int frac)
deriving newtype instance FiniteBits (rep (int + frac)) => FiniteBits (Fixed rep int frac)
deriving newtype instance Default (rep (int + frac)) => Default (Fixed rep int frac)
deriving newtype instance NFData (rep (int + frac)) => NFData (Fixed rep int frac)
deriving newtype instance NFDataX (rep (int + frac)) => NFDataX (Fixed rep int frac)

deriving stock instance (Typeable rep, Typeable int, Typeable frac, Data (rep (int + frac))) => Data (Fixed rep int frac)

instance Lift (rep (int + frac)) => Lift (Fixed rep int frac) where
  lift (Fixed number) = AppE (formatExp (primNatValue @int) (primNatValue @frac)) <$> lift number
  liftsAsNumbers values = do
    (function, numbers) <- liftsAsNumbers (map unFixed values)
    pure (VarE '(.) `AppE` formatExp (primNatValue @int) (primNatValue @frac) `AppE` function, numbers)

formatExp :: Integer -> Integer -> Exp
formatExp int frac = VarE 'ofFormat `AppE` snatExp int `AppE` snatExp frac

ofFormat :: SNat int -> SNat frac -> rep (int + frac) -> Fixed rep int frac
ofFormat _ _ = Fixed

instance BitPack (rep (int + frac)) => BitPack (Fixed rep int frac) where
  type BitSize (Fixed rep int frac) = BitSize (rep (int + frac))
  pack (Fixed number) = pack number
  unpack bits = Fixed (unpack bits)

sf :: SNat frac -> Signed (int + frac) -> SFixed int frac
sf _ = Fixed

uf :: SNat frac -> Unsigned (int + frac) -> UFixed int frac
uf _ = Fixed

unSF :: SFixed int frac -> Signed (int + frac)
unSF = unFixed

unUF :: UFixed int frac -> Unsigned (int + frac)
unUF = unFixed

asRepProxy :: Fixed rep int frac -> Proxy rep
asRepProxy _ = Proxy

asIntProxy :: Fixed rep int frac -> Proxy int
asIntProxy _ = Proxy

fracShift :: forall frac rep int. KnownNat frac => Fixed rep int frac -> Int
fracShift _ = natInt @frac

-- * Exact arithmetic, in steps of the last place

steps :: Fixed rep int frac -> Integer
steps (Fixed number) = valueOf number

-- | Multiplies by a power of two, rounding down.
scale :: Int -> Integer -> Integer
scale power value = if power >= 0 then primShiftLeft value power else primShiftRight value (negate power)

wrapped :: Integer -> Fixed rep int frac
wrapped exact = Fixed (constant exact)

fitted :: forall rep int frac. Bounded (rep (int + frac)) => SaturationMode -> Integer -> Fixed rep int frac
fitted mode exact = Fixed (saturate mode (valueOf number /= exact) (bound minBound) (bound symmetric) number)
  where
    number, symmetric :: rep (int + frac)
    number = constant exact
    symmetric =
      constant (max (valueOf (minBound :: rep (int + frac))) (negate (valueOf (maxBound :: rep (int + frac)))))
    bound :: rep (int + frac) -> rep (int + frac)
    bound lowest = if exact < 0 then lowest else maxBound

instance NumFixedC rep int frac => SaturatingNum (Fixed rep int frac) where
  satAdd mode (Fixed a) (Fixed b) = Fixed (satAdd mode a b)
  satSub mode (Fixed a) (Fixed b) = Fixed (satSub mode a b)
  satMul mode a b = case mode of
    -- A product that wraps keeps its sign.
    SatWrap -> Fixed (resize (constant exact :: rep (2 * (int + frac))))
    _ -> fitted mode exact
    where exact = scale (negate (natInt @frac)) (steps a * steps b)
  satSucc mode a = fitted mode (steps a + scale (natInt @frac) 1)
  satPred mode a = fitted mode (steps a - scale (natInt @frac) 1)

instance NumFixedC rep int frac => Num (Fixed rep int frac) where
  (+) = boundedAdd
  (-) = boundedSub
  (*) = boundedMul
  negate = boundedSub (wrapped 0)
  abs (Fixed number) = Fixed (abs number)
  signum a
    | steps a < 0 = fromInteger (-1)
    | steps a == 0 = 0
    | otherwise = 1
  fromInteger whole = fitted SatBound (scale (natInt @frac) whole)

instance FracFixedC rep int frac => Fractional (Fixed rep int frac) where
  a / b = quotient (steps a) b
  recip = quotient (scale (natInt @frac) 1)
  fromRational r = fitted SatBound (scale (natInt @frac) (numerator r) `div` denominator r)

-- | Rounds towards zero at the precision of 'divide', and from there down.
quotient :: forall rep int frac. Bounded (rep (int + frac)) => Integer -> Fixed rep int frac -> Fixed rep int frac
quotient dividend divisor =
  fitted SatBound (scale (negate (natInt @int)) (scale (natInt @(int + frac)) dividend `quot` steps divisor))

instance NumFixedC rep int frac => Real (Fixed rep int frac) where
  toRational a = steps a % scale (natInt @frac) 1

instance FracFixedC rep int frac => RealFrac (Fixed rep int frac) where
  properFraction a = (fromInteger whole, wrapped (steps a - scale (natInt @frac) whole))
    where whole = if steps a < 0 then ceiling a else floor a
  floor a = fromInteger (scale (negate (natInt @frac)) (steps a))
  ceiling a = fromInteger (scale (negate (natInt @frac)) (steps a + (scale (natInt @frac) 1 - 1)))
  round a = fromInteger (scale (negate (natInt @frac)) (steps a + bias))
    where
      -- Just under a half, and a whole half where that makes the result even.
      bias = if natInt @frac == 0 then 0 else scale (natInt @frac - 1) 1 - 1 + primAnd (floor a) 1

-- | Steps are of 1 unless two elements say otherwise, and a list ends within half a step of its limit.
instance NumFixedC rep int frac => Enum (Fixed rep int frac) where
  succ = satSucc SatError
  pred = satPred SatError
  toEnum whole = fitted SatError (scale (natInt @frac) (toInteger whole))
  fromEnum = truncate
  enumFrom a = enumFromTo a maxBound
  enumFromThen a b = enumFromThenTo a b (if a <= b then maxBound else minBound)
  enumFromTo a = stepping a (scale (natInt @frac) 1)
  enumFromThenTo a b = stepping a (steps b - steps a)

stepping
  :: forall rep int frac. Bounded (rep (int + frac))
  => Fixed rep int frac -> Integer -> Fixed rep int frac -> [Fixed rep int frac]
stepping first step limit = map wrapped [steps first, steps first + step .. steps end]
  where end = fitted SatBound (steps limit + step `quot` 2) :: Fixed rep int frac

instance ENumFixedC rep int1 frac1 int2 frac2 => ExtendingNum (Fixed rep int1 frac1) (Fixed rep int2 frac2) where
  type AResult (Fixed rep int1 frac1) (Fixed rep int2 frac2) = Fixed rep (1 + Max int1 int2) (Max frac1 frac2)
  type MResult (Fixed rep int1 frac1) (Fixed rep int2 frac2) = Fixed rep (int1 + int2) (frac1 + frac2)
  add a b = wrapped (stepsAt (natInt @(Max frac1 frac2)) a + stepsAt (natInt @(Max frac1 frac2)) b)
  sub a b = wrapped (stepsAt (natInt @(Max frac1 frac2)) a - stepsAt (natInt @(Max frac1 frac2)) b)
  mul a b = wrapped (steps a * steps b)

-- | In steps of a format with this many fractional bits.
stepsAt :: forall rep int frac. Int -> Fixed rep int frac -> Integer
stepsAt places a = scale (places - natInt @frac) (steps a)

-- | As in Clash, only a result with fewer bits in all saturates, and it does not notice the bits that a shift within
-- the argument's width loses.
resizeF
  :: forall rep int1 frac1 int2 frac2. ResizeFC rep int1 frac1 int2 frac2
  => Fixed rep int1 frac1 -> Fixed rep int2 frac2
resizeF a
  | natInt @(int1 + frac1) <= natInt @(int2 + frac2) = wrapped exact
  | natInt @frac2 <= natInt @frac1 = fitted SatBound exact
  | (shifted < 0) == (exact < 0) = fitted SatBound shifted
  | otherwise = if exact < 0 then minBound else maxBound
  where
    exact = stepsAt (natInt @frac2) a
    shifted = steps (wrapped exact `asTypeOf` a)

-- | Rounds towards zero, in a format that holds every quotient.
divide
  :: forall rep int1 frac1 int2 frac2. DivideC rep int1 frac1 int2 frac2
  => Fixed rep int1 frac1 -> Fixed rep int2 frac2 -> Fixed rep (int1 + frac2 + 1) (int2 + frac1)
divide a b = wrapped (scale (natInt @(int2 + frac2)) (steps a) `quot` steps b)

-- | Rounds towards zero, and saturates.
fLitR
  :: forall rep int frac size. (size ~ (int + frac), KnownNat frac, Bounded (rep size), Integral (rep size))
  => Double -> Fixed rep int frac
fLitR real = fitted SatBound (truncate (real * fromInteger (scale (natInt @frac) 1)))

-- | 'fLitR' while compiling.
fLit
  :: forall rep int frac size. (size ~ (int + frac), KnownNat frac, Bounded (rep size), Integral (rep size))
  => Double -> Code Q (Fixed rep int frac)
fLit real = unsafeCodeCoerce (pure (VarE 'wrapped `AppE` LitE (IntegerL (steps (fLitR real :: Fixed rep int frac)))))

-- * Text

instance (size ~ (int + frac), KnownNat frac, Integral (rep size)) => Show (Fixed rep int frac) where
  show a = ['-' | steps a < 0] ++ show whole ++ "." ++ digits fraction
    where
      one = scale (natInt @frac) 1
      (whole, fraction) = abs (steps a) `quotRem` one
      digits :: Integer -> String
      digits rest =
        let (digit, later) = (10 * rest) `quotRem` one in show digit ++ if later == 0 then "" else digits later

instance (size ~ (int + frac), KnownNat frac, Integral (rep size)) => ShowX (Fixed rep int frac) where
  showsPrecX d a = if primIsUndefined (unFixed a) then showString "undefined" else showsPrec d a

instance (size ~ (int + frac), KnownNat frac, Bounded (rep size), Integral (rep size))
  => Read (Fixed rep int frac) where
  readsPrec d text = [(fLitR real, rest) | (real, rest) <- readsPrec d text]
