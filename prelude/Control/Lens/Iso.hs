{-# LANGUAGE RankNTypes #-}

module Control.Lens.Iso (module Control.Lens.Iso, Iso, Iso', Profunctor (..)) where

import Control.Lens.Type
import Data.Coerce
import Data.Functor.Identity
import Data.Maybe
import Data.Profunctor
import Data.Tuple (swap)
import Prelude

type AnIso s t a b = Optic (Exchange a b) Identity s t a b
type AnIso' s a = AnIso s s a a

-- | The two directions of an isomorphism.
data Exchange a b s t = Exchange (s -> a) (b -> t)

instance Profunctor (Exchange a b) where
  dimap f g (Exchange there back) = Exchange (there . f) (g . back)

iso :: (s -> a) -> (b -> t) -> Iso s t a b
iso there back = dimap there (fmap back)

withIso :: AnIso s t a b -> ((s -> a) -> (b -> t) -> r) -> r
withIso optic use = case optic (Exchange id Identity) of Exchange there back -> use there (runIdentity . back)

cloneIso :: AnIso s t a b -> Iso s t a b
cloneIso optic = withIso optic (\there back -> iso there back)

from :: AnIso s t a b -> Iso b a t s
from optic = withIso optic (\there back -> iso back there)

under :: AnIso s t a b -> (t -> s) -> b -> a
under optic f = withIso optic (\there back -> there . f . back)

mapping :: (Functor f, Functor g) => AnIso s t a b -> Iso (f s) (g t) (f a) (g b)
mapping optic = withIso optic (\there back -> iso (fmap there) (fmap back))

involuted :: (a -> a) -> Iso' a a
involuted f = iso f f

coerced :: forall s t a b. (Coercible s a, Coercible b t) => Iso s t a b
coerced = iso coerce coerce

non :: Eq a => a -> Iso' (Maybe a) a
non fallback = anon fallback (== fallback)

anon :: a -> (a -> Bool) -> Iso' (Maybe a) a
anon fallback isFallback = iso (fromMaybe fallback) (\a -> if isFallback a then Nothing else Just a)

enum :: Enum a => Iso' Int a
enum = iso toEnum fromEnum

curried :: Iso ((a, b) -> c) ((d, e) -> f) (a -> b -> c) (d -> e -> f)
curried = iso curry uncurry

uncurried :: Iso (a -> b -> c) (d -> e -> f) ((a, b) -> c) ((d, e) -> f)
uncurried = iso uncurry curry

flipped :: Iso (a -> b -> c) (a' -> b' -> c') (b -> a -> c) (b' -> a' -> c')
flipped = iso flip flip

swapped :: Iso (a, b) (c, d) (b, a) (d, c)
swapped = iso swap swap

reversed :: Iso' [a] [a]
reversed = involuted reverse
