module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (>>>), (<<<), (<<^), (^<<)
  , ArrowZero (..), ArrowPlus (..), ArrowChoice (..), ArrowApply (..), ArrowLoop (..), ArrowMonad (..)
  ) where

import Control.Category
import Control.Monad
import Control.Monad.Fix
import Data.Tuple
import GHC.Base (Alternative (..))
import Prelude hiding (id, (.))

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')
  first f = f *** id
  second g = id *** g
  f *** g = first f >>> arr swapLazily >>> first g >>> arr swapLazily
  f &&& g = arr (\b -> (b, b)) >>> f *** g
  {-# MINIMAL arr, (first | (***)) #-}

swapLazily :: (a, b) -> (b, a)
swapLazily ~(a, b) = (b, a)

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d
  left f = f +++ id
  right g = id +++ g
  f +++ g = left f >>> arr (either Right Left) >>> left g >>> arr (either Right Left)
  f ||| g = f +++ g >>> arr (either id id)
  {-# MINIMAL left | (+++) #-}

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
returnA = id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> g = arr f >>> g

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
f >>^ g = f >>> arr g

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
g <<^ f = f ^>> g

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
g ^<< f = f >>^ g

instance Arrow (->) where
  arr = id
  (f *** g) ~(a, b) = (f a, g b)

instance ArrowChoice (->) where
  f +++ g = either (Left . f) (Right . g)
  (|||) = either

instance ArrowApply (->) where
  app (f, a) = f a

instance ArrowLoop (->) where
  loop f b = let (c, d) = f (b, d) in c

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli run) = Kleisli (fmap f . run)

instance Applicative m => Applicative (Kleisli m a) where
  pure = Kleisli . const . pure
  Kleisli f <*> Kleisli g = Kleisli (\a -> f a <*> g a)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (const empty)
  Kleisli f <|> Kleisli g = Kleisli (\a -> f a <|> g a)

instance Monad m => Monad (Kleisli m a) where
  Kleisli run >>= next = Kleisli (\a -> run a >>= \b -> runKleisli (next b) a)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli g . Kleisli f = Kleisli (f >=> g)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli f) = Kleisli (\ ~(b, d) -> fmap (\c -> (c, d)) (f b))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (const mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\b -> f b `mplus` g b)

instance Monad m => ArrowChoice (Kleisli m) where
  Kleisli f +++ Kleisli g = Kleisli (either (fmap Left . f) (fmap Right . g))

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (uncurry runKleisli)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\b -> fmap fst (mfix (\result -> f (b, snd result))))

newtype ArrowMonad a b = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad run) = ArrowMonad (run >>^ f)

instance Arrow a => Applicative (ArrowMonad a) where
  pure = ArrowMonad . arr . const
  ArrowMonad f <*> ArrowMonad a = ArrowMonad (f &&& a >>^ uncurry id)

instance ArrowApply a => Monad (ArrowMonad a) where
  ArrowMonad run >>= next = ArrowMonad (run >>> arr (\b -> case next b of ArrowMonad rest -> (rest, ())) >>> app)
