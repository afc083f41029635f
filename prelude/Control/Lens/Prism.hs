{-# LANGUAGE RankNTypes #-}

-- | The optics that can be turned around.
module Control.Lens.Prism where

import Control.Monad.Reader
import Data.Coerce
import Data.Functor.Identity
import Data.Maybe
import Data.Profunctor
import Data.Tagged
import Prelude

infixr 8 #

type Iso s t a b = forall p f. (Profunctor p, Functor f) => p a (f b) -> p s (f t)
type Iso' s a = Iso s s a a
type Prism s t a b = forall p f. (Choice p, Applicative f) => p a (f b) -> p s (f t)
type Prism' s a = Prism s s a a
type AnIso s t a b = Exchange a b a (Identity b) -> Exchange a b s (Identity t)
type AReview t b = Tagged b (Identity b) -> Tagged t (Identity t)

-- | The two directions of an isomorphism.
data Exchange a b s t = Exchange (s -> a) (b -> t)

instance Profunctor (Exchange a b) where
  dimap f g (Exchange there back) = Exchange (there . f) (g . back)

iso :: (s -> a) -> (b -> t) -> Iso s t a b
iso there back = dimap there (fmap back)

from :: AnIso s t a b -> Iso b a t s
from optic = case optic (Exchange id Identity) of Exchange there back -> iso (runIdentity . back) there

coerced :: forall s t a b. (Coercible s a, Coercible b t) => Iso s t a b
coerced = iso coerce coerce

non :: Eq a => a -> Iso' (Maybe a) a
non fallback = iso (fromMaybe fallback) (\a -> if a == fallback then Nothing else Just a)

prism :: (b -> t) -> (s -> Either t a) -> Prism s t a b
prism build match = dimap match (either pure (fmap build)) . right'

prism' :: (b -> s) -> (s -> Maybe a) -> Prism s s a b
prism' build match = prism build (\s -> maybe (Left s) Right (match s))

only :: Eq a => a -> Prism' a ()
only wanted = prism' (const wanted) (guard . (== wanted))

(#) :: AReview t b -> b -> t
(#) optic = runIdentity . unTagged . optic . Tagged . Identity

review :: MonadReader b m => AReview t b -> m t
review optic = asks (optic #)

isn't :: ((a -> Either () b) -> s -> Either () t) -> s -> Bool
isn't optic = either (const False) (const True) . optic (const (Left ()))

_Just :: Prism (Maybe a) (Maybe b) a b
_Just = prism Just (maybe (Left Nothing) Right)

_Nothing :: Prism' (Maybe a) ()
_Nothing = prism' (const Nothing) (guard . isNothing)

_Left :: Prism (Either a c) (Either b c) a b
_Left = prism Left (either Right (Left . Right))

_Right :: Prism (Either c a) (Either c b) a b
_Right = prism Right (either (Left . Left) Right)
