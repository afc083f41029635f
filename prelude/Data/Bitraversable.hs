module Data.Bitraversable (Bitraversable (..), bisequence) where

import Control.Applicative
import Data.Bifoldable
import Data.Bifunctor
import Prelude

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)

instance Bitraversable (,) where
  bitraverse f g ~(a, b) = liftA2 (,) (f a) (g b)

instance Bitraversable Either where
  bitraverse f g = either (fmap Left . f) (fmap Right . g)

bisequence :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence = bitraverse id id
