{-# LANGUAGE AllowAmbiguousTypes, GADTs, RankNTypes #-}

-- | Type-level numbers as values: opaque ('SNat'), unary ('UNat') and binary ('BNat').
module Clash.Promoted.Nat (SNat (..), module Clash.Promoted.Nat) where

import Clash.Promoted.Nat.Internal
import Clash.XException (ShowX (..), showsPrecXWith)
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import GHC.TypeLits.Extra
import GHC.Types (KnownNat (..), Natural)
import Language.Haskell.TH.Syntax (Lift (..))
import Prelude

infixl 6 `addSNat`, `subSNat`
infixl 7 `mulSNat`, `divSNat`, `modSNat`
infixr 8 `powSNat`

instance Show (SNat n) where
  showsPrec d n
    | value <= 1024 = showChar 'd' . shows value
    | otherwise = showParen (d > 10) (showString "SNat @" . shows value)
    where value = snatToInteger n

instance ShowX (SNat n) where showsPrecX = showsPrecXWith showsPrec
instance Lift (SNat n) where lift n = pure (snatExp (snatToInteger n))

snatProxy :: forall n proxy. KnownNat n => proxy n -> SNat n
snatProxy _ = SNat

withSNat :: forall n a. KnownNat n => (SNat n -> a) -> a
withSNat f = f SNat

natToInteger :: forall n. KnownNat n => Integer
natToInteger = knownNatValue @n

natToNatural :: forall n. KnownNat n => Natural
natToNatural = primConvert (knownNatValue @n)

natToNum :: forall n a. (Num a, KnownNat n) => a
natToNum = fromInteger (knownNatValue @n)

snatToInteger :: forall n. SNat n -> Integer
snatToInteger SNat = knownNatValue @n

snatToNatural :: SNat n -> Natural
snatToNatural n = primConvert (snatToInteger n)

snatToNum :: forall a n. Num a => SNat n -> a
snatToNum n = fromInteger (snatToInteger n)

succSNat :: SNat a -> SNat (a + 1)
succSNat _ = snat

predSNat :: SNat (a + 1) -> SNat a
predSNat _ = snat

addSNat :: SNat a -> SNat b -> SNat (a + b)
addSNat _ _ = snat

subSNat :: SNat (a + b) -> SNat b -> SNat a
subSNat _ _ = snat

mulSNat :: SNat a -> SNat b -> SNat (a * b)
mulSNat _ _ = snat

powSNat :: SNat a -> SNat b -> SNat (a ^ b)
powSNat _ _ = snat

pow2SNat :: SNat a -> SNat (2 ^ a)
pow2SNat _ = snat

divSNat :: (1 <= b) => SNat a -> SNat b -> SNat (Div a b)
divSNat _ _ = snat

modSNat :: (1 <= b) => SNat a -> SNat b -> SNat (Mod a b)
modSNat _ _ = snat

minSNat :: SNat a -> SNat b -> SNat (Min a b)
minSNat _ _ = snat

maxSNat :: SNat a -> SNat b -> SNat (Max a b)
maxSNat _ _ = snat

flogBaseSNat :: (2 <= base, 1 <= x) => SNat base -> SNat x -> SNat (FLog base x)
flogBaseSNat _ _ = snat

clogBaseSNat :: (2 <= base, 1 <= x) => SNat base -> SNat x -> SNat (CLog base x)
clogBaseSNat _ _ = snat

logBaseSNat :: (FLog base x ~ CLog base x) => SNat base -> SNat x -> SNat (Log base x)
logBaseSNat _ _ = snat

-- * Comparison

data SNatLE (a :: Nat) (b :: Nat) where
  SNatLE :: forall a b. (a <= b) => SNatLE a b
  SNatGT :: forall a b. (b + 1 <= a) => SNatLE a b

instance Show (SNatLE a b) where
  show SNatLE = "SNatLE"
  show SNatGT = "SNatGT"

compareSNat :: forall a b. SNat a -> SNat b -> SNatLE a b
compareSNat a b
  | snatToInteger a <= snatToInteger b = assumeEqual @Bool @(a <=? b) @'True @(SNatLE a b) SNatLE
  | otherwise = assumeEqual @Bool @(b + 1 <=? a) @'True @(SNatLE a b) SNatGT

leToPlus :: forall (k :: Nat) (n :: Nat) r. (k <= n) => (forall m. (n ~ (k + m)) => r) -> r
leToPlus body = body @(n - k)

leToPlusKN
  :: forall (k :: Nat) (n :: Nat) r. (k <= n, KnownNat k, KnownNat n)
  => (forall m. (n ~ (k + m), KnownNat m) => r) -> r
leToPlusKN body = body @(n - k)

-- * Unary numbers

data UNat (n :: Nat) where
  UZero :: UNat 0
  USucc :: UNat n -> UNat (n + 1)

instance KnownNat n => Show (UNat n) where show _ = 'u' : show (natToInteger @n)
instance KnownNat n => ShowX (UNat n) where showsPrecX = showsPrecXWith showsPrec

toUNat :: forall n. SNat n -> UNat n
toUNat n
  | snatToInteger n == 0 = unsafeCoerce UZero
  | otherwise = unsafeCoerce (USucc (toUNat (snat @(n - 1))))

fromUNat :: UNat n -> SNat n
fromUNat _ = snat

predUNat :: UNat (n + 1) -> UNat n
predUNat _ = toUNat snat

addUNat :: UNat n -> UNat m -> UNat (n + m)
addUNat _ _ = toUNat snat

subUNat :: UNat (m + n) -> UNat n -> UNat m
subUNat _ _ = toUNat snat

mulUNat :: UNat n -> UNat m -> UNat (n * m)
mulUNat _ _ = toUNat snat

powUNat :: UNat n -> UNat m -> UNat (n ^ m)
powUNat _ _ = toUNat snat

-- * Binary numbers

-- | The least significant bit is outermost.
data BNat (n :: Nat) where
  BT :: BNat 0
  B0 :: BNat n -> BNat (2 * n)
  B1 :: BNat n -> BNat (2 * n + 1)

instance KnownNat n => Show (BNat n) where show _ = 'b' : show (natToInteger @n)
instance KnownNat n => ShowX (BNat n) where showsPrecX = showsPrecXWith showsPrec

showBNat :: BNat n -> String
showBNat number = "0b" ++ digits number ""
  where
    digits :: BNat m -> ShowS
    digits BT = id
    digits (B0 rest) = digits rest . showChar '0'
    digits (B1 rest) = digits rest . showChar '1'

toBNat :: forall n. SNat n -> BNat n
toBNat n
  | snatToInteger n == 0 = unsafeCoerce BT
  | even (snatToInteger n) = unsafeCoerce (B0 half)
  | otherwise = unsafeCoerce (B1 half)
  where half = toBNat (snat @(Div n 2))

fromBNat :: BNat n -> SNat n
fromBNat _ = snat

stripZeros :: BNat n -> BNat n
stripZeros _ = toBNat snat

succBNat :: BNat n -> BNat (n + 1)
succBNat _ = toBNat snat

predBNat :: (1 <= n) => BNat n -> BNat (n - 1)
predBNat _ = toBNat snat

addBNat :: BNat n -> BNat m -> BNat (n + m)
addBNat _ _ = toBNat snat

mulBNat :: BNat n -> BNat m -> BNat (n * m)
mulBNat _ _ = toBNat snat

powBNat :: BNat n -> BNat m -> BNat (n ^ m)
powBNat _ _ = toBNat snat

div2BNat :: BNat (2 * n) -> BNat n
div2BNat _ = toBNat snat

div2Sub1BNat :: BNat (2 * n + 1) -> BNat n
div2Sub1BNat _ = toBNat snat

log2BNat :: BNat (2 ^ n) -> BNat n
log2BNat _ = toBNat snat
