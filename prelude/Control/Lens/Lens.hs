{-# LANGUAGE RankNTypes #-}

module Control.Lens.Lens (module Control.Lens.Lens, Lens, Lens', (&), (<&>)) where

import Control.Lens.Getter
import Control.Lens.Setter
import Control.Lens.Type
import Control.Monad.State
import Data.Function ((&))
import Data.Functor ((<&>))
import Prelude

infixl 8 ^#
infixr 4 %%~, #~, #%~, <%~, <+~, <-~, <*~, <&&~, <||~, <<>~, <<%~, <<.~, <<?~, <<+~, <<-~, <<*~, <<&&~, <<||~, <<<>~
infix 4 %%=, #=, #%=, <%=, <+=, <-=, <*=, <&&=, <||=, <<>=, <<%=, <<.=, <<?=, <<+=, <<-=, <<*=, <<&&=, <<||=, <<<>=
infixr 2 <<~
infixl 1 &~, ??

-- | A lens without its quantifier, which can be stored. 'cloneLens' gives it back.
type ALens s t a b = LensLike (Context a b) s t a b
type ALens' s a = ALens s s a a

data Context a b t = Context (b -> t) a

instance Functor (Context a b) where
  fmap f (Context rebuild a) = Context (f . rebuild) a

lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens getter setter f s = setter s <$> f (getter s)

cloneLens :: ALens s t a b -> Lens s t a b
cloneLens optic f s = case optic (Context id) s of Context rebuild a -> rebuild <$> f a

(^#) :: s -> ALens s t a b -> a
s ^# optic = case optic (Context id) s of Context _ a -> a

storing, (#~) :: ALens s t a b -> b -> s -> t
storing optic = set (cloneLens optic)
(#~) = storing

(#%~) :: ALens s t a b -> (a -> b) -> s -> t
(#%~) optic = over (cloneLens optic)

(#=) :: MonadState s m => ALens s s a b -> b -> m ()
optic #= b = modify (optic #~ b)

(#%=) :: MonadState s m => ALens s s a b -> (a -> b) -> m ()
optic #%= f = modify (optic #%~ f)

united :: Lens' a ()
united f a = a <$ f ()

choosing :: Functor f => LensLike f s t a b -> LensLike f s' t' a b -> LensLike f (Either s s') (Either t t') a b
choosing left right f = either (fmap Left . left f) (fmap Right . right f)

chosen :: Lens (Either a a) (Either b b) a b
chosen = choosing id id

alongside :: ALens s t a b -> ALens s' t' a' b' -> Lens (s, s') (t, t') (a, a') (b, b')
alongside left right f (s, s') = (\(b, b') -> (storing left b s, storing right b' s')) <$> f (s ^# left, s' ^# right)

(&~) :: s -> State s a -> s
(&~) = flip execState

(??) :: Functor f => f (a -> b) -> a -> f b
fs ?? a = ($ a) <$> fs

(%%~) :: LensLike f s t a b -> (a -> f b) -> s -> f t
(%%~) = id

(%%=) :: MonadState s m => LensLike ((,) r) s s a b -> (a -> (r, b)) -> m r
optic %%= step = state (optic step)

-- With one @<@ in front an operator also gives the new value, and with two the old one.

(<%~) :: LensLike ((,) b) s t a b -> (a -> b) -> s -> (b, t)
optic <%~ f = optic (\a -> let b = f a in (b, b))

(<<%~) :: LensLike ((,) a) s t a b -> (a -> b) -> s -> (a, t)
optic <<%~ f = optic (\a -> (a, f a))

(<<.~) :: LensLike ((,) a) s t a b -> b -> s -> (a, t)
optic <<.~ b = optic <<%~ const b

(<<?~) :: LensLike ((,) a) s t a (Maybe b) -> b -> s -> (a, t)
optic <<?~ b = optic <<.~ Just b

(<+~), (<-~), (<*~) :: Num a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <+~ b = optic <%~ (+ b)
optic <-~ b = optic <%~ subtract b
optic <*~ b = optic <%~ (* b)

(<<+~), (<<-~), (<<*~) :: Num a => LensLike' ((,) a) s a -> a -> s -> (a, s)
optic <<+~ b = optic <<%~ (+ b)
optic <<-~ b = optic <<%~ subtract b
optic <<*~ b = optic <<%~ (* b)

(<&&~), (<||~), (<<&&~), (<<||~) :: LensLike ((,) Bool) s t Bool Bool -> Bool -> s -> (Bool, t)
optic <&&~ b = optic <%~ (&& b)
optic <||~ b = optic <%~ (|| b)
optic <<&&~ b = optic <<%~ (&& b)
optic <<||~ b = optic <<%~ (|| b)

(<<>~), (<<<>~) :: Semigroup a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <<>~ b = optic <%~ (<> b)
optic <<<>~ b = optic <<%~ (<> b)

(<%=) :: MonadState s m => LensLike ((,) b) s s a b -> (a -> b) -> m b
optic <%= f = state (optic <%~ f)

(<<%=) :: MonadState s m => LensLike ((,) a) s s a b -> (a -> b) -> m a
optic <<%= f = state (optic <<%~ f)

(<<.=) :: MonadState s m => LensLike ((,) a) s s a b -> b -> m a
optic <<.= b = optic <<%= const b

(<<?=) :: MonadState s m => LensLike ((,) a) s s a (Maybe b) -> b -> m a
optic <<?= b = optic <<.= Just b

(<+=), (<-=), (<*=), (<<+=), (<<-=), (<<*=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <+= b = state (optic <+~ b)
optic <-= b = state (optic <-~ b)
optic <*= b = state (optic <*~ b)
optic <<+= b = state (optic <<+~ b)
optic <<-= b = state (optic <<-~ b)
optic <<*= b = state (optic <<*~ b)

(<&&=), (<||=), (<<&&=), (<<||=) :: MonadState s m => LensLike' ((,) Bool) s Bool -> Bool -> m Bool
optic <&&= b = state (optic <&&~ b)
optic <||= b = state (optic <||~ b)
optic <<&&= b = state (optic <<&&~ b)
optic <<||= b = state (optic <<||~ b)

(<<>=), (<<<>=) :: (MonadState s m, Semigroup a) => LensLike' ((,) a) s a -> a -> m a
optic <<>= b = state (optic <<>~ b)
optic <<<>= b = state (optic <<<>~ b)

(<<~) :: MonadState s m => ALens s s a b -> m b -> m b
optic <<~ action = action >>= \b -> b <$ (optic #= b)
