module GHC.IsList (IsList (..)) where

import Control.Applicative
import qualified Data.List.NonEmpty as NonEmpty
import Prelude

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]
  fromListN _ = fromList
  {-# MINIMAL fromList, toList #-}

instance IsList [a] where
  type Item [a] = a
  fromList = id
  toList = id

instance IsList (NonEmpty.NonEmpty a) where
  type Item (NonEmpty.NonEmpty a) = a
  fromList = NonEmpty.fromList
  toList = NonEmpty.toList

instance IsList (ZipList a) where
  type Item (ZipList a) = a
  fromList = ZipList
  toList = getZipList
