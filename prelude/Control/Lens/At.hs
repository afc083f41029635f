{-# LANGUAGE CPP, RankNTypes, UndecidableInstances #-}

-- | Optics into containers.
module Control.Lens.At (Index, IxValue, Ixed (..), At (..), sans) where

import Clash.Class.BitPack.BitIndex (replaceBit, (!))
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Sized.RTree (RTree, indexTree, replaceTree)
import Control.Lens.Lens
import Control.Lens.Setter
import Control.Lens.Type
import Data.Kind
import qualified Data.Map as Map
import GHC.Prim (primConvert, primGenerate, primIndex)
import GHC.TypeLits (KnownNat)
import GHC.Types (Signed, Unsigned, Vec)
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

sans :: At s => Index s -> s -> s
sans key = at key .~ Nothing

#define BITS(T) \
  type instance Index (T n) = Int; \
  type instance IxValue (T n) = Bit; \
  instance KnownNat n => Ixed (T n) where ix position = lens (! position) (flip (replaceBit position))

BITS(BitVector)
BITS(Unsigned)
BITS(Signed)

type instance Index (RTree d a) = Int
type instance IxValue (RTree d a) = a

instance KnownNat d => Ixed (RTree d a) where
  ix position = lens (`indexTree` position) (flip (replaceTree position))
