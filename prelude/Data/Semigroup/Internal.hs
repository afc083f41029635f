{-# LANGUAGE DeriveFunctor #-}

-- | 'Semigroup' and 'Monoid'. They lie above "GHC.Real" because 'stimes' takes any integral count.
module Data.Semigroup.Internal
  ( Semigroup (..), Monoid (..), NonEmpty (..), stimesIdempotent, stimesIdempotentMonoid, stimesMonoid
  ) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Read (Read)
import GHC.Real
import GHC.Show

infixr 6 <>
infixr 5 :|

data NonEmpty a = a :| [a]
  deriving (Eq, Ord, Show, Read, Functor)

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (a :| as) = foldr1 (<>) (a : as)
  stimes count a
    | count <= 0 = error "stimes: positive multiplier expected"
    | count == 1 = a
    | even count = doubled
    | otherwise = doubled <> a
   where
    doubled = stimes (toInteger count `quot` 2) (a <> a)
  {-# MINIMAL (<>) #-}

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat = foldr mappend mempty
  {-# MINIMAL mempty #-}

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count a = if count <= 0 then error "stimesIdempotent: positive multiplier expected" else a

stimesIdempotentMonoid, stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count a = if count == 0 then mempty else stimesIdempotent count a
stimesMonoid count a
  | count < 0 = error "stimes: negative multiplier"
  | otherwise = mconcat (replicate (fromIntegral count) a)

instance Semigroup [a] where
  (<>) = (++)
  stimes = stimesMonoid

instance Monoid [a] where
  mempty = []

instance Semigroup (NonEmpty a) where
  (a :| as) <> (b :| bs) = a :| (as ++ b : bs)

instance Applicative NonEmpty where
  pure a = a :| []
  (<*>) = ap

instance Monad NonEmpty where
  as >>= next = sconcat (fmap next as)

instance Semigroup Ordering where
  EQ <> later = later
  decided <> _ = decided
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> b = b
  a <> Nothing = a
  Just a <> Just b = Just (a <> b)
  stimes count a = if count == 0 then Nothing else fmap (stimes count) a

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \a -> f a <> g a
  stimes count f = stimes count . f

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Semigroup () where
  _ <> _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes count (a, b) = (stimes count a, stimes count b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes count (a, b, c) = (stimes count a, stimes count b, stimes count c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes count (a, b, c, d) = (stimes count a, stimes count b, stimes count c, stimes count d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes count (a, b, c, d, e) = (stimes count a, stimes count b, stimes count c, stimes count d, stimes count e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)

instance Monoid a => Applicative ((,) a) where
  pure b = (mempty, b)
  (a, f) <*> (a', b) = (a <> a', f b)

instance Monoid a => Monad ((,) a) where
  (a, b) >>= next = case next b of (a', c) -> (a <> a', c)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure c = (mempty, mempty, c)
  (<*>) = ap

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, c) >>= next = case next c of (a', b', d) -> (a <> a', b <> b', d)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure d = (mempty, mempty, mempty, d)
  (<*>) = ap

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, d) >>= next = case next d of (a', b', c', e) -> (a <> a', b <> b', c <> c', e)
