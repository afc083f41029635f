{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT) where

import Control.Monad.Trans.Prelude

newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving newtype (Functor, Foldable, Applicative, Monad, Alternative, MonadPlus, MonadFail, MonadFix, MonadIO)

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f = IdentityT . f . runIdentityT

instance MonadTrans IdentityT where
  lift = IdentityT
