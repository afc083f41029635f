{-# LANGUAGE CPP, AllowAmbiguousTypes, GADTs, RankNTypes #-}

module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal, SomeNat (..), SomeSymbol (..), someNatVal, someSymbolVal
  , sameNat, sameSymbol, type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2
  , AppendSymbol, CmpNat, CmpSymbol, TypeError, ErrorMessage (..), natVal', symbolVal'
#if MIN_VERSION_base(4,16,0)
  , Natural, Nats.cmpNat, cmpSymbol, OrderingI (..), Nats.SNat (..), Nats.natSing, fromSNat, withSomeSNat
  , Nats.withKnownNat, SSymbol (..), symbolSing, fromSSymbol, withSomeSSymbol, withKnownSymbol
#endif
#if MIN_VERSION_base(4,19,0)
  , Nats.decideNat, decideSymbol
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
import GHC.TypeNats (SomeNat (..), sameNat)
import qualified GHC.TypeNats as Nats
import GHC.Types

foreign import prim "withDictionary" withSymbolValue :: forall s r. (KnownSymbol s => r) -> String -> r

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = knownNatValue @n

symbolVal :: forall n proxy. KnownSymbol n => proxy n -> String
symbolVal _ = knownSymbolValue @n

natVal' :: forall n. KnownNat n => Proxy n -> Integer
natVal' = natVal

symbolVal' :: forall n. KnownSymbol n => Proxy n -> String
symbolVal' = symbolVal

someNatVal :: Integer -> Maybe SomeNat
someNatVal value = if value < 0 then Nothing else Just (Nats.someNatVal (fromInteger value))

data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

someSymbolVal :: String -> SomeSymbol
someSymbolVal text = primWithSymbol text pack
 where
  pack :: forall (s :: Symbol). Proxy s -> SomeSymbol
  pack proxy = withSymbolValue @s @SomeSymbol (SomeSymbol proxy) text

textOf :: SomeSymbol -> String
textOf (SomeSymbol proxy) = symbolVal proxy

instance Eq SomeSymbol where
  a == b = textOf a == textOf b

instance Ord SomeSymbol where
  compare a b = compare (textOf a) (textOf b)

instance Show SomeSymbol where
  showsPrec precedence = showsPrec precedence . textOf

sameSymbol :: forall a b proxy1 proxy2. (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol a b = if symbolVal a == symbolVal b then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

#if MIN_VERSION_base(4,16,0)
cmpSymbol :: forall a b proxy1 proxy2. (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> OrderingI a b
cmpSymbol a b = case sameSymbol a b of
  Just Refl -> case unsafeCoerce (Refl :: 'EQ :~: 'EQ) :: CmpSymbol a a :~: 'EQ of Refl -> EQI
  Nothing
    | symbolVal a < symbolVal b -> case unsafeCoerce (Refl :: 'LT :~: 'LT) :: CmpSymbol a b :~: 'LT of Refl -> LTI
    | otherwise -> case unsafeCoerce (Refl :: 'GT :~: 'GT) :: CmpSymbol a b :~: 'GT of Refl -> GTI

decideSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Either (a :~: b -> Void) (a :~: b)
decideSymbol a b = case sameSymbol a b of
  Just proof -> Right proof
  Nothing -> Left (\_ -> error "decideSymbol: the symbols differ")

fromSNat :: Nats.SNat n -> Integer
fromSNat = toInteger . Nats.fromSNat

withSomeSNat :: Integer -> (forall n. Maybe (Nats.SNat n) -> r) -> r
withSomeSNat value use = if value < 0 then use @0 Nothing else Nats.withSomeSNat (fromInteger value) (use . Just)

data SSymbol (s :: Symbol) = KnownSymbol s => SSymbol

instance Eq (SSymbol s) where
  _ == _ = True

instance Ord (SSymbol s) where
  compare _ _ = EQ

instance Show (SSymbol s) where
  showsPrec precedence s = showParen (precedence > appPrec) (showString "SSymbol @" . shows (fromSSymbol s))

instance TestEquality SSymbol where
  testEquality a@SSymbol b@SSymbol = sameSymbol a b

symbolSing :: KnownSymbol s => SSymbol s
symbolSing = SSymbol

fromSSymbol :: SSymbol s -> String
fromSSymbol s@SSymbol = symbolVal s

withKnownSymbol :: forall s r. SSymbol s -> (KnownSymbol s => r) -> r
withKnownSymbol SSymbol r = r

withSomeSSymbol :: String -> (forall s. SSymbol s -> r) -> r
withSomeSSymbol text use = case someSymbolVal text of SomeSymbol (_ :: Proxy s) -> use (SSymbol @s)
#endif
