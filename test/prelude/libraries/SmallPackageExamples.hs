{-# LANGUAGE OverloadedLabels #-}
-- The expected values follow from the packages' documentation.
module SmallPackageExamples where

import Data.Barbie.Bare (Bare, Wear)
import Data.Bifunctor
import Data.Generics.Labels ()
import Data.Generics.Product
import qualified Data.Map.Monoidal as Monoidal
import Data.Wedge
import GHC.Generics (Generic)
import Lens.Micro.Platform
import Prelude

data Request = Load {address :: Int, signed :: Bool} | Store {value :: Char, address :: Int, mask :: [Bool]}
  deriving (Show, Generic)

data Three = Three Int Char Bool deriving (Show, Generic)

-- >>> [request & field @"address" +~ 1 | request <- [Load 1 True, Store 'a' 5 []]]
-- [Load {address = 2, signed = True},Store {value = 'a', address = 6, mask = []}]
-- >>> (getField @"address" (Load 1 True), setField @"address" 0 (Load 1 True) ^. #address, view typed (Load 7 True) :: Int)
-- (1,0,7)
-- >>> (Three 1 'a' False & position @2 %~ succ & position @3 .~ True, setTyped 'z' (Three 1 'a' False))
-- (Three 1 'b' True,Three 1 'z' False)
-- >>> Load 1 True ^. field @"signed"
-- *** does not compile
-- >>> (map (bimap succ not) [Nowhere, Here 1, There True], fromWedge (swapWedge (Here 1 :: Wedge Int ())), There 1 >>= Here :: Wedge Int ())
-- ([Nowhere,Here 2,There False],Just (Right 1),Here 1)
-- >>> Monoidal.toList (Monoidal.singleton 1 [1] <> Monoidal.fromList [(1, [2]), (0, [3])])
-- [(0,[3]),(1,[1,2])]
-- >>> 1 :: Wear Bare Maybe Int
-- 1
