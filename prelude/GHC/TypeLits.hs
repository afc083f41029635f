{-# LANGUAGE CPP, AllowAmbiguousTypes, GADTs, RankNTypes #-}

module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal, SomeNat (..), SomeSymbol (..), someNatVal, someSymbolVal
  , sameNat, sameSymbol, type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2
  , AppendSymbol, CmpNat, CmpSymbol, TypeError, ErrorMessage (..), natVal', symbolVal'
#if MIN_VERSION_base(4,16,0)
  , Nats.cmpNat, OrderingI (..)
#endif
  ) where

import Data.Type.Ord (OrderingI (..))
import Data.Type.Equality
import GHC.Base
import GHC.Num
import GHC.Prim
import GHC.Show
import GHC.TypeNats (SomeNat (..), sameNat)
import qualified GHC.TypeNats as Nats
import GHC.Types

foreign import prim "withDictionary" withKnownSymbol :: forall s r. (KnownSymbol s => r) -> String -> r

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
  pack proxy = withKnownSymbol @s @SomeSymbol (SomeSymbol proxy) text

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
