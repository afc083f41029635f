{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, PolyKinds, RankNTypes #-}

-- | Values passed as types, and as instances.
module Data.Reflection (Reifies (..), reify, reifyNat, reifySymbol, Given (..), give) where

import Data.Kind
import Data.Proxy
import GHC.TypeLits
import Prelude

class Reifies s a | s -> a where
  reflect :: proxy s -> a

instance KnownNat n => Reifies (n :: Nat) Integer where
  reflect = natVal

instance KnownSymbol s => Reifies (s :: Symbol) String where
  reflect = symbolVal

class Given a where
  given :: a

foreign import prim "withDictionary" withGiven :: forall a r. (Given a => r) -> a -> r
foreign import prim "withDictionary" withReifies
  :: forall (s :: Type) a r. (Reifies s a => r) -> (forall proxy. proxy s -> a) -> r

give :: forall a r. a -> (Given a => r) -> r
give a r = withGiven @a @r r a

-- | Stands for every reified value. Only the evidence tells them apart.
data Reified a

reify :: forall a r. a -> (forall (s :: Type). Reifies s a => Proxy s -> r) -> r
reify a use = withReifies @(Reified a) @a @r (use (Proxy :: Proxy (Reified a))) (const a)

reifyNat :: forall r. Integer -> (forall (n :: Nat). KnownNat n => Proxy n -> r) -> r
reifyNat value use = case someNatVal value of
  Just (SomeNat proxy) -> use proxy
  Nothing -> error "reifyNat: a negative number"

reifySymbol :: forall r. String -> (forall (s :: Symbol). KnownSymbol s => Proxy s -> r) -> r
reifySymbol text use = case someSymbolVal text of SomeSymbol proxy -> use proxy
