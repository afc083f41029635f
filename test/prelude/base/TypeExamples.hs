{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds, RankNTypes #-}
module TypeExamples where

import Control.DeepSeq
import Data.Coerce
import Data.Constraint
import Data.Constraint.Nat (leTrans, plusCommutes, plusNat)
import Data.Default.Class
import Data.Kind
import Data.Monoid
import Data.Reflection
import Data.Singletons (Apply, Sing, SingI (..), SingKind (..), SomeSing (..), TyCon1, demote, withSingI, withSomeSing)
import Data.Type.Bool
import Data.Type.Equality
import Data.Typeable
import GHC.Generics (Generic)
import GHC.TypeLits
import GHC.TypeLits.Extra
import Prelude

data Settings = Settings Int (Maybe Bool) [Int]
  deriving (Show, Generic, Default, NFData)

data SBool (b :: Bool) where
  SFalse :: SBool 'False
  STrue :: SBool 'True

type instance Sing = SBool

instance SingI 'True where
  sing = STrue

instance SingKind Bool where
  type Demote Bool = Bool
  fromSing SFalse = False
  fromSing STrue = True
  toSing b = if b then SomeSing STrue else SomeSing SFalse

throughInstance :: forall (b :: Bool). Sing b -> Bool
throughInstance singleton = withSingI singleton (demote @b)

commuted :: forall a b. Proxy a -> Proxy b -> Proxy (a + b) -> Proxy (b + a)
commuted _ _ total = total \\ plusCommutes @a @b

-- >>> (natVal (Proxy @(2 ^ 70)), natVal (Proxy @(DivRU 7 2)), natVal (Proxy @(CLog 2 9)), symbolVal (Proxy @"ab"))
-- (1180591620717411303424,4,4,"ab")
-- >>> (someNatVal 3, someNatVal (-1), someSymbolVal "a", sameNat (Proxy @1) (Proxy @1),
-- ...   sameSymbol (Proxy @"a") (Proxy @"b"))
-- (Just 3,Nothing,"a",Just Refl,Nothing)
-- >>> natVal (Proxy @(If ((1 <=? 2) && Not (Int == Bool)) 10 20))
-- 10
-- >>> (typeOf (Just [1 :: Int]), typeOf ('a', ()), typeRep (Proxy @Maybe), cast 'a' :: Maybe Char,
-- ...   cast 'a' :: Maybe Int)
-- (Maybe [Int],(Char,()),Maybe,Just 'a',Nothing)
-- >>> (coerce [Sum (1 :: Int)] :: [Int], castWith (sym Refl) 'a', Just 1 :: Apply (TyCon1 Maybe) Int)
-- ([1],'a',Just 1)
-- >>> (def :: Settings, def :: (Double, Ordering), force (Settings 1 Nothing [2]))
-- (Settings 0 Nothing [],(0.0,EQ),Settings 1 Nothing [2])
-- >>> rnf (Settings 1 Nothing [error "deep"])
-- *** error
-- >>> (withDict (Dict :: Dict (Show Int)) (show (1 :: Int)), mapDict weaken1 (Dict :: Dict (Eq Int, Ord Int)))
-- ("1",Dict)
-- >>> (natVal (commuted (Proxy @1) (Proxy @2) Proxy), mapDict (leTrans @1 @2 @3) Dict, mapDict (plusNat @1 @2) Dict)
-- (3,Dict,Dict)
-- >>> (reify 'a' reflect, reifyNat 5 natVal, reifySymbol "s" reflect, give True (given :: Bool))
-- ('a',5,"s",True)
-- >>> (demote @'True, withSomeSing False throughInstance)
-- (True,False)
