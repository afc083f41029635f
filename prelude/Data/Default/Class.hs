{-# LANGUAGE CPP, DefaultSignatures #-}

module Data.Default.Class (Default (..)) where

import Data.Int
import Data.Kind
import Data.Monoid
import Data.Ratio
import Data.Word
import GHC.Generics
import Prelude

class Default a where
  def :: a
  default def :: (Generic a, GenericDefault (Rep a)) => a
  def = to genericDefault

class GenericDefault (f :: Type -> Type) where
  genericDefault :: f p

instance GenericDefault U1 where
  genericDefault = U1

instance Default a => GenericDefault (K1 i a) where
  genericDefault = K1 def

instance (GenericDefault f, GenericDefault g) => GenericDefault (f :*: g) where
  genericDefault = genericDefault :*: genericDefault

instance GenericDefault f => GenericDefault (M1 i c f) where
  genericDefault = M1 genericDefault

instance Default Integer where def = 0
instance Default Float where def = 0
instance Default Double where def = 0
instance Default Int where def = 0
instance Default Int8 where def = 0
instance Default Int16 where def = 0
instance Default Int32 where def = 0
instance Default Int64 where def = 0
instance Default Word where def = 0
instance Default Word8 where def = 0
instance Default Word16 where def = 0
instance Default Word32 where def = 0
instance Default Word64 where def = 0
instance Integral a => Default (Ratio a) where def = 0

instance Default () where def = mempty
instance Default Ordering where def = mempty
instance Default All where def = mempty
instance Default Any where def = mempty
instance Default [a] where def = mempty
instance Default (Endo a) where def = mempty
instance Default (First a) where def = mempty
instance Default (Last a) where def = mempty
instance Num a => Default (Sum a) where def = mempty
instance Num a => Default (Product a) where def = mempty
instance Default a => Default (Dual a) where def = Dual def
instance Default (Maybe a) where def = Nothing
instance Default r => Default (e -> r) where def = const def
instance Default a => Default (IO a) where def = pure def

instance (Default a, Default b) => Default (a, b) where
  def = (def, def)

instance (Default a, Default b, Default c) => Default (a, b, c) where
  def = (def, def, def)

instance (Default a, Default b, Default c, Default d) => Default (a, b, c, d) where
  def = (def, def, def, def)

instance (Default a, Default b, Default c, Default d, Default e) => Default (a, b, c, d, e) where
  def = (def, def, def, def, def)

instance (Default a, Default b, Default c, Default d, Default e, Default f) => Default (a, b, c, d, e, f) where
  def = (def, def, def, def, def, def)

instance (Default a, Default b, Default c, Default d, Default e, Default f, Default g)
  => Default (a, b, c, d, e, f, g) where
  def = (def, def, def, def, def, def, def)

#if MIN_VERSION_clash_prelude(1,8,0)
instance Default Bool where def = False
#endif
