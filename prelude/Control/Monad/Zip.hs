module Control.Monad.Zip (MonadZip (..)) where

import Control.Applicative
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty)
import qualified Data.List.NonEmpty as NonEmpty
import Data.Proxy
import Prelude

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f as bs = uncurry f <$> mzip as bs
  munzip = NonEmpty.unzip
  {-# MINIMAL mzip | mzipWith #-}

instance MonadZip [] where mzipWith = zipWith
instance MonadZip NonEmpty where mzipWith = NonEmpty.zipWith
instance MonadZip Maybe where mzipWith = liftA2
instance MonadZip Identity where mzipWith = liftA2
instance MonadZip Proxy where mzipWith = liftA2
