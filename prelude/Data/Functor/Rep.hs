module Data.Functor.Rep where

import Data.Distributive
import Data.Kind
import Prelude

class Distributive f => Representable f where
  type Rep f :: Type
  tabulate :: (Rep f -> a) -> f a
  index :: f a -> Rep f -> a

instance Representable ((->) e) where
  type Rep ((->) e) = e
  tabulate = id
  index = id

distributeRep :: (Representable f, Functor w) => w (f a) -> f (w a)
distributeRep tables = tabulate (\key -> fmap (`index` key) tables)

imapRep :: Representable f => (Rep f -> a -> b) -> f a -> f b
imapRep f table = tabulate (\key -> f key (index table key))

fmapRep :: Representable f => (a -> b) -> f a -> f b
fmapRep = imapRep . const

pureRep :: Representable f => a -> f a
pureRep = tabulate . const

apRep :: Representable f => f (a -> b) -> f a -> f b
apRep = imapRep . index

bindRep :: Representable f => f a -> (a -> f b) -> f b
bindRep table f = imapRep (\key a -> index (f a) key) table

collectRep :: (Representable f, Functor w) => (a -> f b) -> w a -> f (w b)
collectRep f = distributeRep . fmap f

askRep :: Representable f => f (Rep f)
askRep = tabulate id

localRep :: Representable f => (Rep f -> Rep f) -> f a -> f a
localRep move table = tabulate (index table . move)

liftR2, mzipWithRep :: Representable f => (a -> b -> c) -> f a -> f b -> f c
liftR2 f = apRep . fmapRep f
mzipWithRep = liftR2

liftR3 :: Representable f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftR3 f first = apRep . liftR2 f first

mzipRep :: Representable f => f a -> f b -> f (a, b)
mzipRep = liftR2 (,)
