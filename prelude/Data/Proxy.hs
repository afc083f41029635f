{-# LANGUAGE PolyKinds #-}

module Data.Proxy (Proxy (..), KProxy (..), asProxyTypeOf) where

import Data.Semigroup.Internal
import GHC.Base
import GHC.Enum
import GHC.Read (Read)
import GHC.Show
import GHC.Types

data KProxy (t :: Type) = KProxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf = const

instance Show (Proxy t) where
  show _ = "Proxy"

deriving instance Read (Proxy t)
deriving instance Enum (Proxy t)

instance Bounded (Proxy t) where
  minBound = Proxy
  maxBound = Proxy

instance Semigroup (Proxy t) where
  _ <> _ = Proxy

instance Monoid (Proxy t) where
  mempty = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy
