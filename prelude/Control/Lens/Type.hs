{-# LANGUAGE RankNTypes #-}

module Control.Lens.Type where

import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Profunctor
import Data.Tagged
import Prelude

type Optic p f s t a b = p a (f b) -> p s (f t)
type Optic' p f s a = Optic p f s s a a
type LensLike f s t a b = (a -> f b) -> s -> f t
type LensLike' f s a = LensLike f s s a a
type Lens s t a b = forall f. Functor f => LensLike f s t a b
type Lens' s a = Lens s s a a
type Traversal s t a b = forall f. Applicative f => LensLike f s t a b
type Traversal' s a = Traversal s s a a
type Getter s a = forall f. (Contravariant f, Functor f) => LensLike' f s a
type Fold s a = forall f. (Contravariant f, Applicative f) => LensLike' f s a
type Setter s t a b = LensLike Identity s t a b
type Setter' s a = Setter s s a a
type Iso s t a b = forall p f. (Profunctor p, Functor f) => Optic p f s t a b
type Iso' s a = Iso s s a a
type Prism s t a b = forall p f. (Choice p, Applicative f) => Optic p f s t a b
type Prism' s a = Prism s s a a
type AReview t b = Optic' Tagged Identity t b
type Review t b = AReview t b
type Simple f s a = f s s a a
