module Control.Monad.Extra (module Control.Monad, module Control.Monad.Extra) where

import Control.Applicative
import Control.Monad
import Data.Maybe
import Prelude

infixr 2 ||^
infixr 3 &&^

whenJust :: Applicative m => Maybe a -> (a -> m ()) -> m ()
whenJust found f = maybe (pure ()) f found

whenJustM :: Monad m => m (Maybe a) -> (a -> m ()) -> m ()
whenJustM search f = search >>= (`whenJust` f)

pureIf :: Alternative m => Bool -> a -> m a
pureIf holds a = if holds then pure a else empty

whenMaybe :: Applicative m => Bool -> m a -> m (Maybe a)
whenMaybe holds = sequenceA . pureIf holds

whenMaybeM :: Monad m => m Bool -> m a -> m (Maybe a)
whenMaybeM condition action = condition >>= (`whenMaybe` action)

unit :: m () -> m ()
unit = id

maybeM :: Monad m => m b -> (a -> m b) -> m (Maybe a) -> m b
maybeM fallback f search = search >>= maybe fallback f

fromMaybeM :: Monad m => m a -> m (Maybe a) -> m a
fromMaybeM fallback = maybeM fallback pure

eitherM :: Monad m => (a -> m c) -> (b -> m c) -> m (Either a b) -> m c
eitherM left right action = action >>= either left right

-- * Conditions

ifM :: Monad m => m Bool -> m a -> m a -> m a
ifM condition yes no = condition >>= \holds -> if holds then yes else no

whenM, unlessM :: Monad m => m Bool -> m () -> m ()
whenM condition action = ifM condition action (pure ())
unlessM = whenM . notM

notM :: Functor m => m Bool -> m Bool
notM = fmap not

(||^), (&&^) :: Monad m => m Bool -> m Bool -> m Bool
a ||^ b = ifM a (pure True) b
a &&^ b = ifM a b (pure False)

orM, andM :: Monad m => [m Bool] -> m Bool
orM = foldr (||^) (pure False)
andM = foldr (&&^) (pure True)

anyM, allM :: Monad m => (a -> m Bool) -> [a] -> m Bool
anyM holds = orM . map holds
allM holds = andM . map holds

-- * Loops

loop :: (a -> Either a b) -> a -> b
loop step = either (loop step) id . step

loopM :: Monad m => (a -> m (Either a b)) -> a -> m b
loopM step = eitherM (loopM step) pure . step

whileM :: Monad m => m Bool -> m ()
whileM action = whenM action (whileM action)

whileJustM :: (Monad m, Monoid a) => m (Maybe a) -> m a
whileJustM action = maybeM (pure mempty) (\first -> (first <>) <$> whileJustM action) action

untilJustM :: Monad m => m (Maybe a) -> m a
untilJustM action = fromMaybeM (untilJustM action) action

-- * Lists

findM :: Monad m => (a -> m Bool) -> [a] -> m (Maybe a)
findM holds = firstJustM (\a -> (`pureIf` a) <$> holds a)

firstJustM :: Monad m => (a -> m (Maybe b)) -> [a] -> m (Maybe b)
firstJustM f = foldr (\a later -> maybeM later (pure . Just) (f a)) (pure Nothing)

partitionM :: Monad m => (a -> m Bool) -> [a] -> m ([a], [a])
partitionM holds = mconcatMapM (\a -> ifM (holds a) (pure ([a], [])) (pure ([], [a])))

mconcatMapM :: (Monad m, Monoid b) => (a -> m b) -> [a] -> m b
mconcatMapM f = fmap mconcat . mapM f

concatMapM :: Monad m => (a -> m [b]) -> [a] -> m [b]
concatMapM = mconcatMapM

concatForM :: Monad m => [a] -> (a -> m [b]) -> m [b]
concatForM = flip concatMapM

mapMaybeM :: Monad m => (a -> m (Maybe b)) -> [a] -> m [b]
mapMaybeM f = fmap catMaybes . mapM f

fold1M :: Monad m => (a -> a -> m a) -> [a] -> m a
fold1M f elements = foldM f (head elements) (tail elements)

fold1M_ :: Monad m => (a -> a -> m a) -> [a] -> m ()
fold1M_ f = void . fold1M f
