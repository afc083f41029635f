{-# LANGUAGE FunctionalDependencies, RankNTypes #-}

module Control.Lens.Tuple where

import Control.Lens.Type
import Prelude

class Field1 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _1 :: Lens s t a b

instance Field1 (a, b) (a', b) a a' where
  _1 f ~(a, b) = (\a' -> (a', b)) <$> f a

instance Field1 (a, b, c) (a', b, c) a a' where
  _1 f ~(a, b, c) = (\a' -> (a', b, c)) <$> f a

instance Field1 (a, b, c, d) (a', b, c, d) a a' where
  _1 f ~(a, b, c, d) = (\a' -> (a', b, c, d)) <$> f a

instance Field1 (a, b, c, d, e) (a', b, c, d, e) a a' where
  _1 f ~(a, b, c, d, e) = (\a' -> (a', b, c, d, e)) <$> f a

class Field2 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _2 :: Lens s t a b

instance Field2 (a, b) (a, b') b b' where
  _2 f ~(a, b) = (\b' -> (a, b')) <$> f b

instance Field2 (a, b, c) (a, b', c) b b' where
  _2 f ~(a, b, c) = (\b' -> (a, b', c)) <$> f b

instance Field2 (a, b, c, d) (a, b', c, d) b b' where
  _2 f ~(a, b, c, d) = (\b' -> (a, b', c, d)) <$> f b

instance Field2 (a, b, c, d, e) (a, b', c, d, e) b b' where
  _2 f ~(a, b, c, d, e) = (\b' -> (a, b', c, d, e)) <$> f b

class Field3 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _3 :: Lens s t a b

instance Field3 (a, b, c) (a, b, c') c c' where
  _3 f ~(a, b, c) = (\c' -> (a, b, c')) <$> f c

instance Field3 (a, b, c, d) (a, b, c', d) c c' where
  _3 f ~(a, b, c, d) = (\c' -> (a, b, c', d)) <$> f c

instance Field3 (a, b, c, d, e) (a, b, c', d, e) c c' where
  _3 f ~(a, b, c, d, e) = (\c' -> (a, b, c', d, e)) <$> f c

class Field4 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _4 :: Lens s t a b

instance Field4 (a, b, c, d) (a, b, c, d') d d' where
  _4 f ~(a, b, c, d) = (\d' -> (a, b, c, d')) <$> f d

instance Field4 (a, b, c, d, e) (a, b, c, d', e) d d' where
  _4 f ~(a, b, c, d, e) = (\d' -> (a, b, c, d', e)) <$> f d

class Field5 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _5 :: Lens s t a b

instance Field5 (a, b, c, d, e) (a, b, c, d, e') e e' where
  _5 f ~(a, b, c, d, e) = (\e' -> (a, b, c, d, e')) <$> f e
