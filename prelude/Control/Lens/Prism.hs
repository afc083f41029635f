{-# LANGUAGE RankNTypes #-}

module Control.Lens.Prism (module Control.Lens.Prism, Prism, Prism', Choice (..)) where

import Control.Lens.Type
import Control.Monad
import Data.Functor.Identity
import Data.Maybe
import Data.Profunctor
import Prelude

type APrism s t a b = Optic (Market a b) Identity s t a b
type APrism' s a = APrism s s a a

-- | The two directions of a prism.
data Market a b s t = Market (b -> t) (s -> Either t a)

instance Profunctor (Market a b) where
  dimap f g (Market build match) = Market (g . build) (either (Left . g) Right . match . f)

instance Choice (Market a b) where
  right' (Market build match) = Market (Right . build) (either (Left . Left) (either (Left . Right) Right . match))

prism :: (b -> t) -> (s -> Either t a) -> Prism s t a b
prism build match = dimap match (either pure (fmap build)) . right'

prism' :: (b -> s) -> (s -> Maybe a) -> Prism s s a b
prism' build match = prism build (\s -> maybe (Left s) Right (match s))

withPrism :: APrism s t a b -> ((b -> t) -> (s -> Either t a) -> r) -> r
withPrism optic use = case rmap runIdentity (optic (Market Identity Right)) of Market build match -> use build match

clonePrism :: APrism s t a b -> Prism s t a b
clonePrism optic = withPrism optic (\build match -> prism build match)

matching :: APrism s t a b -> s -> Either t a
matching optic = withPrism optic (const id)

isn't :: APrism s t a b -> s -> Bool
isn't optic = either (const True) (const False) . matching optic

only :: Eq a => a -> Prism' a ()
only wanted = nearly wanted (== wanted)

nearly :: a -> (a -> Bool) -> Prism' a ()
nearly built holds = prism' (const built) (guard . holds)

_Just :: Prism (Maybe a) (Maybe b) a b
_Just = prism Just (maybe (Left Nothing) Right)

_Nothing :: Prism' (Maybe a) ()
_Nothing = nearly Nothing isNothing

_Left :: Prism (Either a c) (Either b c) a b
_Left = prism Left (either Right (Left . Right))

_Right :: Prism (Either c a) (Either c b) a b
_Right = prism Right (either (Left . Left) Right)
