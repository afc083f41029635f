{-# LANGUAGE RankNTypes #-}

module Control.Lens.Traversal
  ( Traversal, Traversal', ATraversal, ATraversal', Traversable (traverse), cloneTraversal, traversed, both, beside
  , ignored, traverseOf, forOf, mapMOf, forMOf, sequenceAOf, sequenceOf, mapAccumLOf, mapAccumROf, partsOf, singular
  , failing, elementsOf, elementOf, elements, element, taking, dropping
  ) where

import Control.Applicative.Backwards
import Control.Lens.Fold
import Control.Lens.Type
import Control.Monad.State
import Data.Bitraversable
import Data.Functor.Compose
import Data.List (uncons)
import Prelude

infixl 5 `failing`

-- | A traversal without its quantifier, which can be stored. 'cloneTraversal' gives it back.
type ATraversal s t a b = LensLike (Visits a b) s t a b
type ATraversal' s a = ATraversal s s a a

newtype Visits a b t = Visits (forall f. Applicative f => (a -> f b) -> f t)

instance Functor (Visits a b) where
  fmap g (Visits run) = Visits (\f -> g <$> run f)

instance Applicative (Visits a b) where
  pure t = Visits (\_ -> pure t)
  Visits left <*> Visits right = Visits (\f -> left f <*> right f)

cloneTraversal :: ATraversal s t a b -> Traversal s t a b
cloneTraversal optic f s = case optic (\a -> Visits (\visit -> visit a)) s of Visits run -> run f

traversed :: Traversable t => Traversal (t a) (t b) a b
traversed = traverse

both :: Bitraversable r => Traversal (r a a) (r b b) a b
both f = bitraverse f f

beside
  :: (Applicative f, Bitraversable r)
  => LensLike f s t a b -> LensLike f s' t' a b -> LensLike f (r s s') (r t t') a b
beside left right f = bitraverse (left f) (right f)

ignored :: Traversal s s a b
ignored _ = pure

traverseOf, mapMOf :: LensLike f s t a b -> (a -> f b) -> s -> f t
traverseOf = id
mapMOf = id

forOf, forMOf :: LensLike f s t a b -> s -> (a -> f b) -> f t
forOf = flip
forMOf = flip

sequenceAOf, sequenceOf :: LensLike f s t (f b) b -> s -> f t
sequenceAOf optic = optic id
sequenceOf = sequenceAOf

mapAccumLOf :: LensLike (State acc) s t a b -> (acc -> a -> (acc, b)) -> acc -> s -> (acc, t)
mapAccumLOf optic step start s = (end, t)
  where (t, end) = runState (optic (\a -> state (\acc -> let (next, b) = step acc a in (b, next))) s) start

mapAccumROf :: LensLike (Backwards (State acc)) s t a b -> (acc -> a -> (acc, b)) -> acc -> s -> (acc, t)
mapAccumROf = mapAccumLOf . backwards

-- | Targets beyond the end of the new list stay as they are.
partsOf :: ATraversal s t a a -> Lens s t [a] [a]
partsOf optic f s = refilled <$> f (targets optic s)
  where refilled = evalState (cloneTraversal optic (\old -> state (maybe (old, []) id . uncons)) s)

targets :: ATraversal s t a b -> s -> [a]
targets optic = fst . cloneTraversal optic (\a -> ([a], error "only the targets are wanted"))

singular :: ATraversal s t a a -> Lens s t a a
singular optic f = partsOf optic (\parts -> pure <$> f (foldr const (error "singular: empty traversal") parts))

failing :: Applicative f => ATraversal s t a b -> LensLike f s t a b -> LensLike f s t a b
failing first second f s = if null (targets first s) then second f s else cloneTraversal first f s

elementsOf :: Applicative f => LensLike (Compose (State Int) f) s t a a -> (Int -> Bool) -> LensLike f s t a a
elementsOf optic wanted f s = evalState (getCompose (optic visit s)) 0
  where visit a = Compose (state (\position -> (if wanted position then f a else pure a, position + 1)))

elementOf :: Applicative f => LensLike (Compose (State Int) f) s t a a -> Int -> LensLike f s t a a
elementOf optic = elementsOf optic . (==)

elements :: Traversable t => (Int -> Bool) -> Traversal' (t a) a
elements wanted = elementsOf traverse wanted

element :: Traversable t => Int -> Traversal' (t a) a
element position = elementOf traverse position

taking, dropping :: Applicative f => Int -> LensLike (Compose (State Int) f) s t a a -> LensLike f s t a a
taking count optic = elementsOf optic (< count)
dropping count optic = elementsOf optic (>= count)
