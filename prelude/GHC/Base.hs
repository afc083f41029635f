{-# LANGUAGE PolyKinds #-}

-- | Functions, 'Maybe', and the classes from 'Functor' to 'MonadPlus'. It lies below numeric literals.
module GHC.Base
  ( module GHC.Base, module GHC.Classes
  , Bool (..), Char, Int, Word, Double, Float, Ordering (..), String, Type, Constraint, Symbol, Coercible, coerce, seq
  ) where

import GHC.Classes
import GHC.Prim
import GHC.Types

infixr 9 .
infixr 5 ++
infixl 4 <$, <$>, <*>, <*, *>, <**>
infixl 3 <|>
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!

data Maybe a = Nothing | Just a
  deriving (Eq, Ord)

otherwise :: Bool
otherwise = True

id :: a -> a
id a = a

const :: a -> b -> a
const a _ = a

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g = \a -> f (g a)

flip :: (a -> b -> c) -> b -> a -> c
flip f b a = f a b

($) :: (a -> b) -> a -> b
f $ a = f a

($!) :: (a -> b) -> a -> b
f $! a = a `seq` f a

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step a = if done a then a else until done step (step a)

asTypeOf :: a -> a -> a
asTypeOf = const

error :: String -> a
error = primError

errorWithoutStackTrace :: String -> a
errorWithoutStackTrace = primError

undefined :: a
undefined = primError "Prelude.undefined"

assert :: Bool -> a -> a
assert holds a = if holds then a else error "Assertion failed"

ord :: Char -> Int
ord = primConvert

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr f end = go
 where
  go [] = end
  go (a : as) = f a (go as)

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (a : as) = f a : map f as

(++) :: [a] -> [a] -> [a]
[] ++ bs = bs
(a : as) ++ bs = a : (as ++ bs)

class Functor (f :: Type -> Type) where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  a <$ fb = fmap (const a) fb
  {-# MINIMAL fmap #-}

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f fa fb = fmap f fa <*> fb
  fa *> fb = (id <$ fa) <*> fb
  (<*) = liftA2 const
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  ma >> mb = ma >>= \_ -> mb
  return = pure
  {-# MINIMAL (>>=) #-}

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = let items = liftA2 (:) item (items <|> pure []) in items
  many item = let items = liftA2 (:) item items <|> pure [] in items
  {-# MINIMAL empty, (<|>) #-}

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (\a f -> f a)

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f fa = pure f <*> fa

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f fa fb fc = liftA2 f fa fb <*> fc

when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< ma = ma >>= f

join :: Monad m => m (m a) -> m a
join mma = mma >>= id

liftM :: Monad m => (a -> r) -> m a -> m r
liftM f ma = ma >>= \a -> return (f a)

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f ma mb = ma >>= \a -> liftM (f a) mb

ap :: Monad m => m (a -> b) -> m a -> m b
ap = liftM2 id

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  f <*> g = \r -> f r (g r)

instance Monad ((->) r) where
  f >>= next = \r -> next (f r) r

instance Functor ((,) a) where
  fmap f (a, b) = (a, f b)

instance Functor ((,,) a b) where
  fmap f (a, b, c) = (a, b, f c)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, d) = (a, b, c, f d)

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just a) = Just (f a)

instance Applicative Maybe where
  pure = Just
  Nothing <*> _ = Nothing
  Just f <*> ma = fmap f ma

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just a >>= next = next a

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> other = other
  found <|> _ = found

instance MonadPlus Maybe

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure a = [a]
  (<*>) = ap

instance Monad [] where
  as >>= next = foldr (\a rest -> next a ++ rest) [] as

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []
