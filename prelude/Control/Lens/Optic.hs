{-# LANGUAGE RankNTypes #-}

module Control.Lens.Optic where

import Control.Monad.Reader
import Data.Bitraversable
import Data.Foldable
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Monoid
import Prelude

infixl 8 ^., ^.., ^?
infixr 4 .~, %~, ?~, +~, -~, *~, &&~, ||~, <>~

type LensLike f s t a b = (a -> f b) -> s -> f t
type LensLike' f s a = LensLike f s s a a
type Lens s t a b = forall f. Functor f => LensLike f s t a b
type Lens' s a = Lens s s a a
type Traversal s t a b = forall f. Applicative f => LensLike f s t a b
type Traversal' s a = Traversal s s a a
type Getter s a = forall f. (Contravariant f, Functor f) => LensLike' f s a
type Fold s a = forall f. (Contravariant f, Applicative f) => LensLike' f s a
type Getting r s a = LensLike' (Const r) s a
type ASetter s t a b = LensLike Identity s t a b
type ASetter' s a = ASetter s s a a
type Setter s t a b = ASetter s t a b
type Setter' s a = ASetter' s a

-- | A lens without its quantifier, which can be stored. 'cloneLens' gives it back.
type ALens s t a b = LensLike (Context a b) s t a b
type ALens' s a = ALens s s a a

data Context a b t = Context (b -> t) a

instance Functor (Context a b) where
  fmap f (Context rebuild a) = Context (f . rebuild) a

cloneLens :: ALens s t a b -> Lens s t a b
cloneLens optic f s = case optic (Context id) s of Context rebuild a -> rebuild <$> f a

sets :: ((a -> b) -> s -> t) -> Setter s t a b
sets modifier f = Identity . modifier (runIdentity . f)

lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens getter setter f s = setter s <$> f (getter s)

to :: (s -> a) -> Getter s a
to getter f = phantom . f . getter

folded :: Foldable f => Fold (f a) a
folded f = phantom . traverse_ f

mapped :: Functor f => ASetter (f a) (f b) a b
mapped = sets fmap

traversed :: Traversable t => Traversal (t a) (t b) a b
traversed = traverse

both :: Bitraversable r => Traversal (r a a) (r b b) a b
both f = bitraverse f f

filtered :: (a -> Bool) -> Traversal' a a
filtered keep f a = if keep a then f a else pure a

foldMapOf :: Getting r s a -> (a -> r) -> s -> r
foldMapOf optic f = getConst . optic (Const . f)

view :: MonadReader s m => Getting a s a -> m a
view optic = views optic id

views :: MonadReader s m => Getting r s a -> (a -> r) -> m r
views optic = asks . foldMapOf optic

preview :: MonadReader s m => Getting (First a) s a -> m (Maybe a)
preview optic = asks (^? optic)

toListOf :: Getting (Endo [a]) s a -> s -> [a]
toListOf optic s = appEndo (foldMapOf optic (Endo . (:)) s) []

sumOf :: Num a => Getting (Sum a) s a -> s -> a
sumOf optic = getSum . foldMapOf optic Sum

anyOf :: Getting Any s a -> (a -> Bool) -> s -> Bool
anyOf optic holds = getAny . foldMapOf optic (Any . holds)

allOf :: Getting All s a -> (a -> Bool) -> s -> Bool
allOf optic holds = getAll . foldMapOf optic (All . holds)

traverseOf :: LensLike f s t a b -> (a -> f b) -> s -> f t
traverseOf = id

traverseOf_ :: Applicative f => Getting (Ap f ()) s a -> (a -> f r) -> s -> f ()
traverseOf_ optic f = getAp . foldMapOf optic (Ap . void . f)

forOf_ :: Applicative f => Getting (Ap f ()) s a -> s -> (a -> f r) -> f ()
forOf_ = flip . traverseOf_

has :: Getting Any s a -> s -> Bool
has optic = anyOf optic (const True)

(^.) :: s -> Getting a s a -> a
s ^. optic = foldMapOf optic id s

(^..) :: s -> Getting (Endo [a]) s a -> [a]
s ^.. optic = toListOf optic s

(^?) :: s -> Getting (First a) s a -> Maybe a
s ^? optic = getFirst (foldMapOf optic (First . Just) s)

over, (%~) :: ASetter s t a b -> (a -> b) -> s -> t
over optic f = runIdentity . optic (Identity . f)
(%~) = over

set, (.~) :: ASetter s t a b -> b -> s -> t
set optic = over optic . const
(.~) = set

(?~) :: ASetter s t a (Maybe b) -> b -> s -> t
optic ?~ b = optic .~ Just b

(+~), (-~), (*~) :: Num a => ASetter s t a a -> a -> s -> t
optic +~ b = over optic (\a -> a + b)
optic -~ b = over optic (\a -> a - b)
optic *~ b = over optic (\a -> a * b)

(&&~), (||~) :: ASetter s t Bool Bool -> Bool -> s -> t
optic &&~ b = over optic (&& b)
optic ||~ b = over optic (|| b)

(<>~) :: Semigroup a => ASetter s t a a -> a -> s -> t
optic <>~ b = over optic (<> b)
