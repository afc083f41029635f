{-# LANGUAGE CPP, AllowAmbiguousTypes, GADTs, RankNTypes #-}

module GHC.TypeNats
  ( Nat, KnownNat, natVal, natVal', SomeNat (..), someNatVal, sameNat
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), CmpNat, Div, Mod, Log2
#if MIN_VERSION_base(4,16,0)
  , Natural, cmpNat, SNat (..), natSing, fromSNat, withSomeSNat, withKnownNat
#endif
#if MIN_VERSION_base(4,19,0)
  , decideNat
#endif
  ) where

import Data.Either
import Data.Type.Equality
import Data.Type.Ord (OrderingI (..))
import Data.Void
import GHC.Base
import GHC.Num
import GHC.Prim
import GHC.Real
import GHC.Show
import GHC.Types

foreign import prim "withDictionary" withNatValue :: forall n r. (KnownNat n => r) -> Integer -> r

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal _ = fromInteger (knownNatValue @n)

natVal' :: forall n. KnownNat n => Proxy n -> Natural
natVal' = natVal

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

someNatVal :: Natural -> SomeNat
someNatVal value = primWithNat (toInteger value) pack
 where
  pack :: forall (n :: Nat). Proxy n -> SomeNat
  pack proxy = withNatValue @n @SomeNat (SomeNat proxy) (toInteger value)

valueOf :: SomeNat -> Natural
valueOf (SomeNat proxy) = natVal proxy

instance Eq SomeNat where
  a == b = valueOf a == valueOf b

instance Ord SomeNat where
  compare a b = compare (valueOf a) (valueOf b)

instance Show SomeNat where
  showsPrec precedence = showsPrec precedence . valueOf

sameNat :: forall a b proxy1 proxy2. (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat a b = if natVal a == natVal b then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

#if MIN_VERSION_base(4,16,0)
cmpNat :: forall a b proxy1 proxy2. (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> OrderingI a b
cmpNat a b = case compare (natVal a) (natVal b) of
  LT -> case unsafeCoerce (Refl :: 'LT :~: 'LT) :: CmpNat a b :~: 'LT of Refl -> LTI
  EQ -> case unsafeCoerce (Refl :: a :~: a) :: a :~: b of
    Refl -> case unsafeCoerce (Refl :: 'EQ :~: 'EQ) :: CmpNat a a :~: 'EQ of Refl -> EQI
  GT -> case unsafeCoerce (Refl :: 'GT :~: 'GT) :: CmpNat a b :~: 'GT of Refl -> GTI

decideNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Either (a :~: b -> Void) (a :~: b)
decideNat a b = case sameNat a b of
  Just proof -> Right proof
  Nothing -> Left (\_ -> error "decideNat: the numbers differ")

data SNat (n :: Nat) = KnownNat n => SNat

instance Eq (SNat n) where
  _ == _ = True

instance Ord (SNat n) where
  compare _ _ = EQ

instance Show (SNat n) where
  showsPrec precedence n = showParen (precedence > appPrec) (showString "SNat @" . shows (fromSNat n))

instance TestEquality SNat where
  testEquality a@SNat b@SNat = sameNat a b

natSing :: KnownNat n => SNat n
natSing = SNat

fromSNat :: SNat n -> Natural
fromSNat n@SNat = natVal n

withKnownNat :: forall n r. SNat n -> (KnownNat n => r) -> r
withKnownNat SNat r = r

withSomeSNat :: Natural -> (forall n. SNat n -> r) -> r
withSomeSNat value use = case someNatVal value of SomeNat (_ :: Proxy n) -> use (SNat @n)
#endif
