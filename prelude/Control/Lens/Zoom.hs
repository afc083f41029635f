{-# LANGUAGE CPP, FunctionalDependencies, UndecidableInstances #-}

-- | Running an action on a part of the state or of the environment.
module Control.Lens.Zoom (Zoom (..), Zoomed, magnify) where

import Control.Lens.Fold
import Control.Lens.Getter
import Control.Lens.Type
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

infixr 2 `zoom`, `magnify`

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
