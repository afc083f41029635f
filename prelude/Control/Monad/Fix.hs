module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function
import Data.Functor.Identity
import Data.Maybe
import GHC.IO
import Prelude

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance MonadFix Maybe where
  mfix f = fix (f . fromJust)

instance MonadFix (Either e) where
  mfix f = fix (f . either (const (error "mfix Either: Left")) id)

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    a : _ -> a : mfix (tail . f)

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix IO where
  mfix f = fix (f . unsafePerformIO)
