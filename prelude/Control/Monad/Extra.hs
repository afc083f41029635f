module Control.Monad.Extra
  (module Control.Monad, whenJust, whenJustM, whenM, unlessM, ifM, notM, (||^), (&&^), maybeM, fromMaybeM) where

import Control.Monad
import Prelude

whenJust :: Applicative m => Maybe a -> (a -> m ()) -> m ()
whenJust found f = maybe (pure ()) f found

whenJustM :: Monad m => m (Maybe a) -> (a -> m ()) -> m ()
whenJustM search f = search >>= (`whenJust` f)

maybeM :: Monad m => m b -> (a -> m b) -> m (Maybe a) -> m b
maybeM fallback f search = search >>= maybe fallback f

fromMaybeM :: Monad m => m a -> m (Maybe a) -> m a
fromMaybeM fallback = maybeM fallback pure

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
