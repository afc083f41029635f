{-# LANGUAGE RankNTypes #-}

-- | Traversals of a whole value that act on the parts of one type.
module Data.Generics (module Data.Generics, module Data.Data) where

import Data.Data
import Data.Maybe
import Prelude

type GenericT = forall a. Data a => a -> a
type GenericQ r = forall a. Data a => a -> r
type GenericM m = forall a. Data a => a -> m a

newtype Action m a = Action (a -> m a)

mkT :: (Typeable a, Typeable b) => (b -> b) -> a -> a
mkT = extT id

extT :: (Typeable a, Typeable b) => (a -> a) -> (b -> b) -> a -> a
extT fallback special = fromMaybe fallback (cast special)

mkQ :: (Typeable a, Typeable b) => r -> (b -> r) -> a -> r
mkQ = extQ . const

extQ :: (Typeable a, Typeable b) => (a -> r) -> (b -> r) -> a -> r
extQ fallback special a = maybe (fallback a) special (cast a)

mkM :: (Monad m, Typeable a, Typeable b) => (b -> m b) -> a -> m a
mkM = extM return

extM :: (Monad m, Typeable a, Typeable b) => (a -> m a) -> (b -> m b) -> a -> m a
extM fallback special = case gcast (Action special) of
  Just (Action action) -> action
  Nothing -> fallback

-- | From the leaves up, and with the prime from the root down.
everywhere, everywhere' :: GenericT -> GenericT
everywhere f a = f (gmapT (everywhere f) a)
everywhere' f a = gmapT (everywhere' f) (f a)

everywhereM :: Monad m => GenericM m -> GenericM m
everywhereM f a = gmapM (everywhereM f) a >>= f

everything :: (r -> r -> r) -> GenericQ r -> GenericQ r
everything combine f a = foldl combine (f a) (gmapQ (everything combine f) a)

listify :: Typeable r => (r -> Bool) -> GenericQ [r]
listify keep = everything (++) (mkQ [] (\r -> [r | keep r]))
