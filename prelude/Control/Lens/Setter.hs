module Control.Lens.Setter (module Control.Lens.Setter, Setter, Setter', Identity (..)) where

import Control.Lens.Type
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer
import Data.Functor.Contravariant
import Data.Functor.Identity
import Prelude

infixr 4 .~, %~, ?~, +~, -~, *~, //~, ^~, &&~, ||~, <>~, <.~, <?~
infix 4 .=, %=, ?=, +=, -=, *=, //=, ^=, &&=, ||=, <>=, <.=, <?=
infixr 2 <~

type ASetter s t a b = LensLike Identity s t a b
type ASetter' s a = ASetter s s a a

sets, setting :: ((a -> b) -> s -> t) -> Setter s t a b
sets modifier f = Identity . modifier (runIdentity . f)
setting = sets

cloneSetter :: ASetter s t a b -> Setter s t a b
cloneSetter = id

mapped :: Functor f => Setter (f a) (f b) a b
mapped = sets fmap

contramapped :: Contravariant f => Setter (f b) (f a) a b
contramapped = sets contramap

over, mapOf, (%~) :: ASetter s t a b -> (a -> b) -> s -> t
over optic f = runIdentity . optic (Identity . f)
mapOf = over
(%~) = over

set, (.~) :: ASetter s t a b -> b -> s -> t
set optic = over optic . const
(.~) = set

set' :: ASetter' s a -> a -> s -> s
set' = set

(?~) :: ASetter s t a (Maybe b) -> b -> s -> t
optic ?~ b = optic .~ Just b

(<.~) :: ASetter s t a b -> b -> s -> (b, t)
(optic <.~ b) s = (b, set optic b s)

(<?~) :: ASetter s t a (Maybe b) -> b -> s -> (b, t)
(optic <?~ b) s = (b, set optic (Just b) s)

(+~), (-~), (*~) :: Num a => ASetter s t a a -> a -> s -> t
optic +~ b = over optic (\a -> a + b)
optic -~ b = over optic (\a -> a - b)
optic *~ b = over optic (\a -> a * b)

(//~) :: Fractional a => ASetter s t a a -> a -> s -> t
optic //~ b = over optic (/ b)

(^~) :: (Num a, Integral e) => ASetter s t a a -> e -> s -> t
optic ^~ e = over optic (^ e)

(&&~), (||~) :: ASetter s t Bool Bool -> Bool -> s -> t
optic &&~ b = over optic (&& b)
optic ||~ b = over optic (|| b)

(<>~) :: Semigroup a => ASetter s t a a -> a -> s -> t
optic <>~ b = over optic (<> b)

modifying, (%=) :: MonadState s m => ASetter s s a b -> (a -> b) -> m ()
modifying optic = modify . over optic
(%=) = modifying

assign, (.=) :: MonadState s m => ASetter s s a b -> b -> m ()
assign optic = modify . set optic
(.=) = assign

(?=) :: MonadState s m => ASetter s s a (Maybe b) -> b -> m ()
optic ?= b = optic .= Just b

(<.=) :: MonadState s m => ASetter s s a b -> b -> m b
optic <.= b = b <$ assign optic b

(<?=) :: MonadState s m => ASetter s s a (Maybe b) -> b -> m b
optic <?= b = b <$ assign optic (Just b)

(+=), (-=), (*=) :: (MonadState s m, Num a) => ASetter' s a -> a -> m ()
optic += b = modify (optic +~ b)
optic -= b = modify (optic -~ b)
optic *= b = modify (optic *~ b)

(//=) :: (MonadState s m, Fractional a) => ASetter' s a -> a -> m ()
optic //= b = modify (optic //~ b)

(^=) :: (MonadState s m, Num a, Integral e) => ASetter' s a -> e -> m ()
optic ^= e = modify (optic ^~ e)

(&&=), (||=) :: MonadState s m => ASetter' s Bool -> Bool -> m ()
optic &&= b = modify (optic &&~ b)
optic ||= b = modify (optic ||~ b)

(<>=) :: (MonadState s m, Semigroup a) => ASetter' s a -> a -> m ()
optic <>= b = modify (optic <>~ b)

(<~) :: MonadState s m => ASetter s s a b -> m b -> m ()
optic <~ action = action >>= assign optic

scribe :: (MonadWriter t m, Monoid s) => ASetter s t a b -> b -> m ()
scribe optic b = tell (set optic b mempty)

censoring :: MonadWriter w m => Setter w w u v -> (u -> v) -> m a -> m a
censoring optic = censor . over optic

locally :: MonadReader s m => ASetter s s a b -> (a -> b) -> m r -> m r
locally optic = local . over optic
