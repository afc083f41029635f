{-# LANGUAGE CPP, FunctionalDependencies, UndecidableInstances #-}

-- | Optics on the state of a monad, and on what it writes.
module Control.Lens.State
  ( use, uses, preuse, assign, modifying, scribe, Zoom (..), Zoomed, magnify
  , (.=), (%=), (?=), (+=), (-=), (*=), (&&=), (||=), (<>=), (<~), (%%=), (<%=), (<.=), (<+=), (<-=)
  , (<<%=), (<<.=), (<<+=), (<<-=)
  ) where

import Control.Lens.Optic
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.RWS
import Control.Monad.State
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import Data.Functor.Compose
import Data.Kind
import Prelude
#include "../Monad/Trans/imports.h"

infix 4 .=, %=, ?=, +=, -=, *=, &&=, ||=, <>=, %%=, <%=, <.=, <+=, <-=, <<%=, <<.=, <<+=, <<-=
infixr 2 <~, `zoom`, `magnify`

use :: MonadState s m => Getting a s a -> m a
use optic = uses optic id

uses :: MonadState s m => Getting r s a -> (a -> r) -> m r
uses optic = gets . foldMapOf optic

preuse :: MonadState s m => Getting (First a) s a -> m (Maybe a)
preuse optic = gets (^? optic)

modifying, (%=) :: MonadState s m => ASetter s s a b -> (a -> b) -> m ()
modifying optic = modify . over optic
(%=) = modifying

assign, (.=) :: MonadState s m => ASetter s s a b -> b -> m ()
assign optic = modify . set optic
(.=) = assign

(?=) :: MonadState s m => ASetter s s a (Maybe b) -> b -> m ()
optic ?= b = optic .= Just b

(+=), (-=), (*=) :: (MonadState s m, Num a) => ASetter' s a -> a -> m ()
optic += b = modify (optic +~ b)
optic -= b = modify (optic -~ b)
optic *= b = modify (optic *~ b)

(&&=), (||=) :: MonadState s m => ASetter' s Bool -> Bool -> m ()
optic &&= b = modify (optic &&~ b)
optic ||= b = modify (optic ||~ b)

(<>=) :: (MonadState s m, Semigroup a) => ASetter' s a -> a -> m ()
optic <>= b = modify (optic <>~ b)

(<~) :: MonadState s m => ASetter s s a b -> m b -> m ()
optic <~ action = action >>= assign optic

(%%=) :: MonadState s m => LensLike ((,) r) s s a b -> (a -> (r, b)) -> m r
optic %%= step = state (optic step)

-- | With one @<@ an operator gives the new value, and with two the old one.
(<%=) :: MonadState s m => LensLike ((,) b) s s a b -> (a -> b) -> m b
optic <%= f = optic %%= \a -> let b = f a in (b, b)

(<.=) :: MonadState s m => ASetter s s a b -> b -> m b
optic <.= b = b <$ assign optic b

(<<%=) :: MonadState s m => LensLike ((,) a) s s a b -> (a -> b) -> m a
optic <<%= f = optic %%= \a -> (a, f a)

(<<.=) :: MonadState s m => LensLike ((,) a) s s a b -> b -> m a
optic <<.= b = optic <<%= const b

(<+=), (<-=), (<<+=), (<<-=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <+= b = optic <%= (+ b)
optic <-= b = optic <%= subtract b
optic <<+= b = optic <<%= (+ b)
optic <<-= b = optic <<%= subtract b

scribe :: (MonadWriter t m, Monoid s) => ASetter s t a b -> b -> m ()
scribe optic b = tell (set optic b mempty)

-- | The functor in which 'zoom' runs an optic, for an action with this result.
type family Zoomed (m :: Type -> Type) (c :: Type) :: Type -> Type

class (MonadState s m, MonadState t n) => Zoom m n s t | m -> s, n -> t, m t -> n, n s -> m where
  zoom :: LensLike' (Zoomed m c) t s -> m c -> n c

type instance Zoomed (ReaderT r m) c = Zoomed m c

instance Zoom m n s t => Zoom (ReaderT r m) (ReaderT r n) s t where
  zoom = mapReaderT . zoom

-- With 'Ap', a traversal fails if the action fails at any of its targets.
type instance Zoomed (MaybeT m) c = Zoomed m (Ap Maybe c)

instance Zoom m n s t => Zoom (MaybeT m) (MaybeT n) s t where
  zoom optic = mapMaybeT (fmap getAp . zoom optic . fmap Ap)

type instance Zoomed (ExceptT e m) c = Zoomed m (Ap (Either e) c)

instance Zoom m n s t => Zoom (ExceptT e m) (ExceptT e n) s t where
  zoom optic = mapExceptT (fmap getAp . zoom optic . fmap Ap)

#define INSTANCES "../../Lens/zoom.h"
#include "../Monad/Trans/flavours.h"

magnify :: Getting (m c) s a -> ReaderT a m c -> ReaderT s m c
magnify optic = ReaderT . foldMapOf optic . runReaderT
