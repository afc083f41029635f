{-# LANGUAGE RankNTypes #-}

module Control.Lens.Review (Review, AReview, unto, re, review, reviews, reuse, (#)) where

import Control.Lens.Getter
import Control.Lens.Type
import Control.Monad.Reader
import Control.Monad.State
import Data.Functor.Identity
import Data.Tagged
import Prelude

infixr 8 #

unto :: (b -> t) -> Review t b
unto build = Tagged . fmap build . unTagged

(#) :: AReview t b -> b -> t
(#) optic = runIdentity . unTagged . optic . Tagged . Identity

re :: AReview t b -> Getter b t
re optic = to (optic #)

review :: MonadReader b m => AReview t b -> m t
review optic = asks (optic #)

reviews :: MonadReader b m => AReview t b -> (t -> r) -> m r
reviews optic f = asks (f . (optic #))

reuse :: MonadState b m => AReview t b -> m t
reuse optic = gets (optic #)
