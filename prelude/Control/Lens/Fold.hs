{-# LANGUAGE RankNTypes #-}

module Control.Lens.Fold (module Control.Lens.Fold, Fold) where

import Control.Applicative.Backwards
import Control.Lens.Getter
import Control.Lens.Type
import Control.Monad.Reader
import Control.Monad.State
import Data.Foldable
import Data.Functor.Contravariant
import Data.Monoid
import Prelude

infixl 8 ^.., ^?, ^?!

folded :: Foldable f => Fold (f a) a
folded f = phantom . traverse_ f

folding :: Foldable f => (s -> f a) -> Fold s a
folding parts = to parts . folded

filtered :: (a -> Bool) -> Traversal' a a
filtered keep f a = if keep a then f a else pure a

backwards :: LensLike (Backwards f) s t a b -> LensLike f s t a b
backwards optic f = forwards . optic (Backwards . f)

foldMapOf :: Getting r s a -> (a -> r) -> s -> r
foldMapOf optic f = getConst . optic (Const . f)

foldOf :: Getting a s a -> s -> a
foldOf optic = foldMapOf optic id

foldrOf :: Getting (Endo r) s a -> (a -> r -> r) -> r -> s -> r
foldrOf optic f start s = appEndo (foldMapOf optic (Endo . f) s) start

foldlOf :: Getting (Dual (Endo r)) s a -> (r -> a -> r) -> r -> s -> r
foldlOf optic f start s = appEndo (getDual (foldMapOf optic (Dual . Endo . flip f) s)) start

foldlOf' :: Getting (Endo (Endo r)) s a -> (r -> a -> r) -> r -> s -> r
foldlOf' optic f start s = appEndo (foldrOf optic (\a rest -> Endo (\r -> appEndo rest $! f r a)) mempty s) start

toListOf :: Getting (Endo [a]) s a -> s -> [a]
toListOf optic = foldrOf optic (:) []

(^..) :: s -> Getting (Endo [a]) s a -> [a]
s ^.. optic = toListOf optic s

firstOf :: Getting (First a) s a -> s -> Maybe a
firstOf optic = getFirst . foldMapOf optic (First . Just)

lastOf :: Getting (Last a) s a -> s -> Maybe a
lastOf optic = getLast . foldMapOf optic (Last . Just)

(^?) :: s -> Getting (First a) s a -> Maybe a
s ^? optic = firstOf optic s

(^?!) :: s -> Getting (Endo a) s a -> a
s ^?! optic = foldrOf optic const (error "(^?!): empty Fold") s

pre :: Getting (First a) s a -> Getter s (Maybe a)
pre optic = to (firstOf optic)

preview :: MonadReader s m => Getting (First a) s a -> m (Maybe a)
preview = asks . firstOf

previews :: MonadReader s m => Getting (First r) s a -> (a -> r) -> m (Maybe r)
previews optic f = preview (optic . to f)

preuse :: MonadState s m => Getting (First a) s a -> m (Maybe a)
preuse = gets . firstOf

preuses :: MonadState s m => Getting (First r) s a -> (a -> r) -> m (Maybe r)
preuses optic f = preuse (optic . to f)

sumOf :: Num a => Getting (Sum a) s a -> s -> a
sumOf optic = getSum . foldMapOf optic Sum

productOf :: Num a => Getting (Product a) s a -> s -> a
productOf optic = getProduct . foldMapOf optic Product

lengthOf :: Getting (Sum Int) s a -> s -> Int
lengthOf optic = sumOf (optic . like 1)

maximumOf, minimumOf :: Ord a => Getting (Endo (Endo (Maybe a))) s a -> s -> Maybe a
maximumOf optic = foldlOf' optic (\best a -> Just (maybe a (`max` a) best)) Nothing
minimumOf optic = foldlOf' optic (\best a -> Just (maybe a (`min` a) best)) Nothing

anyOf, noneOf :: Getting Any s a -> (a -> Bool) -> s -> Bool
anyOf optic holds = getAny . foldMapOf optic (Any . holds)
noneOf optic holds = not . anyOf optic holds

allOf :: Getting All s a -> (a -> Bool) -> s -> Bool
allOf optic holds = getAll . foldMapOf optic (All . holds)

andOf :: Getting All s Bool -> s -> Bool
andOf optic = allOf optic id

orOf :: Getting Any s Bool -> s -> Bool
orOf optic = anyOf optic id

elemOf :: Eq a => Getting Any s a -> a -> s -> Bool
elemOf optic = anyOf optic . (==)

notElemOf :: Eq a => Getting All s a -> a -> s -> Bool
notElemOf optic = allOf optic . (/=)

has, notNullOf :: Getting Any s a -> s -> Bool
has optic = anyOf optic (const True)
notNullOf = has

hasn't, nullOf :: Getting All s a -> s -> Bool
hasn't optic = allOf optic (const False)
nullOf = hasn't

findOf :: Getting (Endo (Maybe a)) s a -> (a -> Bool) -> s -> Maybe a
findOf optic holds = foldrOf optic (\a later -> if holds a then Just a else later) Nothing

concatOf :: Getting [r] s [r] -> s -> [r]
concatOf = foldOf

concatMapOf :: Getting [r] s a -> (a -> [r]) -> s -> [r]
concatMapOf = foldMapOf

traverseOf_, mapMOf_ :: Applicative f => Getting (Ap f ()) s a -> (a -> f r) -> s -> f ()
traverseOf_ optic f = getAp . foldMapOf optic (Ap . void . f)
mapMOf_ = traverseOf_

forOf_, forMOf_ :: Applicative f => Getting (Ap f ()) s a -> s -> (a -> f r) -> f ()
forOf_ = flip . traverseOf_
forMOf_ = forOf_

sequenceAOf_, sequenceOf_ :: Applicative f => Getting (Ap f ()) s (f a) -> s -> f ()
sequenceAOf_ optic = traverseOf_ optic id
sequenceOf_ = sequenceAOf_
