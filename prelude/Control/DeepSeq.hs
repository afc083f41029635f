{-# LANGUAGE DefaultSignatures #-}

module Control.DeepSeq (NFData (..), NFData1 (..), NFData2 (..), rnf1, rnf2, deepseq, force, ($!!), (<$!!>), rwhnf) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.Kind
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Ratio
import Data.Void
import Data.Word
import GHC.Generics
import Numeric.Natural
import Prelude

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()
  default rnf :: (Generic a, GenericNFData (Rep a)) => a -> ()
  rnf = genericRnf . from

rwhnf :: a -> ()
rwhnf a = a `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq a b = rnf a `seq` b

force :: NFData a => a -> a
force a = a `deepseq` a

($!!) :: NFData a => (a -> b) -> a -> b
f $!! a = a `deepseq` f a

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> ma = ma >>= \a -> return $!! f a

class GenericNFData (f :: Type -> Type) where
  genericRnf :: f p -> ()

instance GenericNFData V1 where
  genericRnf = rwhnf

instance GenericNFData U1 where
  genericRnf = rwhnf

instance NFData a => GenericNFData (K1 i a) where
  genericRnf (K1 a) = rnf a

instance GenericNFData f => GenericNFData (M1 i c f) where
  genericRnf (M1 inside) = genericRnf inside

instance (GenericNFData f, GenericNFData g) => GenericNFData (f :*: g) where
  genericRnf (left :*: right) = genericRnf left `seq` genericRnf right

instance (GenericNFData f, GenericNFData g) => GenericNFData (f :+: g) where
  genericRnf (L1 left) = genericRnf left
  genericRnf (R1 right) = genericRnf right

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf

rnfElements :: (Foldable t, NFData a) => t a -> ()
rnfElements = foldr deepseq ()

instance NFData a => NFData [a] where rnf = rnfElements
instance NFData a => NFData (Maybe a) where rnf = rnfElements
instance NFData a => NFData (NonEmpty a) where rnf = rnfElements
instance NFData a => NFData (Identity a) where rnf = rnfElements
instance NFData a => NFData (Down a) where rnf = rnfElements
instance NFData a => NFData (Dual a) where rnf = rnfElements
instance NFData a => NFData (Sum a) where rnf = rnfElements
instance NFData a => NFData (Product a) where rnf = rnfElements
instance NFData a => NFData (First a) where rnf = rnfElements
instance NFData a => NFData (Last a) where rnf = rnfElements
instance NFData a => NFData (Const a b) where rnf = rnf . getConst
instance NFData a => NFData (Ratio a) where rnf ratio = rnf (numerator ratio, denominator ratio)
instance (NFData a, NFData b) => NFData (Either a b) where rnf = either rnf rnf

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = rnf a `seq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = rnf a `seq` rnf b `seq` rnf c

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f `seq` rnf g

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h)
  => NFData (a, b, c, d, e, f, g, h) where
  rnf (a, b, c, d, e, f, g, h) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f `seq` rnf g `seq` rnf h

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i)
  => NFData (a, b, c, d, e, f, g, h, i) where
  rnf (a, b, c, d, e, f, g, h, i) =
    rnf a `seq` rnf b `seq` rnf c `seq` rnf d `seq` rnf e `seq` rnf f `seq` rnf g `seq` rnf h `seq` rnf i

class NFData1 (f :: Type -> Type) where
  liftRnf :: (a -> ()) -> f a -> ()
  default liftRnf :: Foldable f => (a -> ()) -> f a -> ()
  liftRnf reduce = foldr (seq . reduce) ()

instance NFData1 []
instance NFData1 Maybe
instance NFData1 NonEmpty
instance NFData1 Identity
instance NFData1 Proxy

instance NFData a => NFData1 (Either a) where
  liftRnf = liftRnf2 rnf

instance NFData a => NFData1 ((,) a) where
  liftRnf = liftRnf2 rnf

class NFData2 (p :: Type -> Type -> Type) where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

instance NFData2 Either where
  liftRnf2 = either

instance NFData2 (,) where
  liftRnf2 left right (a, b) = left a `seq` right b

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf
