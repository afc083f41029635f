module Data.Functor.Rep (Representable (..), distributeRep, fmapRep, pureRep, apRep, imapRep) where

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
