{-# LANGUAGE RankNTypes #-}

module Control.Lens.Getter
  (Getter, Getting, Const (..), Contravariant (..), to, like, (^.), view, views, use, uses, listening, listenings) where

import Control.Lens.Type
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer
import Data.Functor.Const
import Data.Functor.Contravariant
import Prelude

infixl 8 ^.

type Getting r s a = LensLike' (Const r) s a

to :: (s -> a) -> Getter s a
to getter f = phantom . f . getter

like :: a -> Getter s a
like a = to (const a)

(^.) :: s -> Getting a s a -> a
s ^. optic = getConst (optic Const s)

view :: MonadReader s m => Getting a s a -> m a
view optic = asks (^. optic)

views :: MonadReader s m => Getting r s a -> (a -> r) -> m r
views optic f = asks (getConst . optic (Const . f))

use :: MonadState s m => Getting a s a -> m a
use optic = gets (^. optic)

uses :: MonadState s m => Getting r s a -> (a -> r) -> m r
uses optic f = gets (getConst . optic (Const . f))

listening :: MonadWriter w m => Getting u w u -> m a -> m (a, u)
listening optic = listens (^. optic)

listenings :: MonadWriter w m => Getting v w u -> (u -> v) -> m a -> m (a, v)
listenings optic = listens . views optic
