{-# LANGUAGE FunctionalDependencies, GADTs, RankNTypes, UndecidableInstances #-}

-- | Optics into containers.
module Control.Lens.At (Index, IxValue, Ixed (..), At (..), Each (..)) where

import Control.Lens.Optic
import Data.Kind
import qualified Data.Map as Map
import GHC.Prim (primConvert, primGenerate, primIndex)
import GHC.Types (Vec, type (~))
import qualified GHC.Types as Sized
import Prelude

type family Index (s :: Type) :: Type
type family IxValue (s :: Type) :: Type

class Ixed s where
  ix :: Index s -> Traversal' s (IxValue s)

class Ixed s => At s where
  at :: Index s -> Lens' s (Maybe (IxValue s))

type instance Index [a] = Int
type instance IxValue [a] = a

instance Ixed [a] where
  ix wanted f = traverse (\(position, a) -> if position == wanted then f a else pure a) . zip [0 ..]

type instance Index (Vec n a) = Sized.Index n
type instance IxValue (Vec n a) = a

instance Ixed (Vec n a) where
  ix index f vector = replaced <$> f (primIndex vector wanted)
   where
    wanted = primConvert index :: Int
    replaced :: a -> Vec n a
    replaced new = primGenerate (\position -> if position == wanted then new else primIndex vector position)

type instance Index (Map.Map k a) = k
type instance IxValue (Map.Map k a) = a

instance Ord k => Ixed (Map.Map k a) where
  ix key = at key . traverse

instance Ord k => At (Map.Map k a) where
  at key = lens (Map.lookup key) (\table new -> Map.alter (const new) key table)

class Each s t a b | s -> a, t -> b, s b -> t, t a -> s where
  each :: Traversal s t a b

instance Each [a] [b] a b where
  each = traverse

instance Each (Maybe a) (Maybe b) a b where
  each = traverse

instance Traversable (Vec n) => Each (Vec n a) (Vec n b) a b where
  each = traverse

instance (a ~ a2, b ~ b2) => Each (a, a2) (b, b2) a b where
  each = both

instance (a ~ a2, a ~ a3, b ~ b2, b ~ b3) => Each (a, a2, a3) (b, b2, b3) a b where
  each f (x, y, z) = (,,) <$> f x <*> f y <*> f z
