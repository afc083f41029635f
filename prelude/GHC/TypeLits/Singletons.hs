{-# LANGUAGE GADTs, PolyKinds, RankNTypes, UndecidableInstances #-}

-- | Singletons of type-level numbers and strings.
module GHC.TypeLits.Singletons
  ( Nat, Symbol, Sing, SNat (..), SSymbol (..), withKnownNat, withKnownSymbol, KnownNat, KnownSymbol, natVal, symbolVal
  ) where

import Data.Proxy
import Data.Singletons
import qualified Data.Text as Text
import GHC.TypeLits (KnownSymbol, SomeSymbol (..), Symbol, someSymbolVal, symbolVal)
import GHC.TypeNats (KnownNat, Nat, SomeNat (..), natVal, someNatVal)
import Numeric.Natural
import Prelude

data SNat (n :: Nat) = KnownNat n => SNat
data SSymbol (s :: Symbol) = KnownSymbol s => SSym

type instance Sing = SNat
type instance Sing = SSymbol

instance KnownNat n => SingI n where
  sing = SNat

instance KnownSymbol s => SingI s where
  sing = SSym

instance SingKind Nat where
  type Demote Nat = Natural
  fromSing n@SNat = natVal n
  toSing number = case someNatVal number of SomeNat (_ :: Proxy n) -> SomeSing (SNat :: SNat n)

instance SingKind Symbol where
  type Demote Symbol = Text.Text
  fromSing s@SSym = Text.pack (symbolVal s)
  toSing text = case someSymbolVal (Text.unpack text) of SomeSymbol (_ :: Proxy s) -> SomeSing (SSym :: SSymbol s)

withKnownNat :: Sing (n :: Nat) -> (KnownNat n => r) -> r
withKnownNat SNat body = body

withKnownSymbol :: Sing (s :: Symbol) -> (KnownSymbol s => r) -> r
withKnownSymbol SSym body = body
