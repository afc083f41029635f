{-# LANGUAGE DerivingVia, GADTs, UndecidableInstances #-}
-- level: 1.10
module SingletonExamples where

import Data.Bits
import Data.Foldable1 (foldlM1)
import Data.List.NonEmpty (NonEmpty (..), appendList, tails1)
import Data.Monoid (Sum)
import Data.Proxy
import Data.Traversable
import Data.Tuple
import Data.Type.Bool
import Data.Type.Equality
import GHC.Base (isTrue#)
import GHC.Generics
import GHC.Prim
import GHC.TypeLits
import GHC.TypeLits.KnownNat
import GHC.Types
import Prelude

-- | Promoted with a number, since the kind of numbers is their type.
newtype Width = Width Natural

type family BitsOf (width :: Width) :: Nat where
  BitsOf ('Width n) = n

type family Larger (a :: Natural) (b :: Nat) :: Nat where
  Larger a b = If (a <=? b) b a

instance (KnownNat a, KnownNat b) => KnownNat2 $(nameToSymbol ''Larger) a b where
  natSing2 = SNatKn (fromInteger (max (natVal (Proxy @a)) (natVal (Proxy @b))))

larger :: forall a b. SNat a -> SNat b -> SNat (Larger a b)
larger SNat b = withKnownNat b natSing

-- | "GHC.Types" must not bring the constructors of the library's own types.
data Totals = Nil | Cons

data Counts = Counts (Sum Int) String
  deriving stock (Show, Generic)
  deriving (Semigroup, Monoid) via Generically Counts

-- >>> (natSing @(BitsOf ('Width 8)), fromSNat (larger (SNat @3) (SNat @5)), 2 + 2 :: Nat, symbolSing @"a")
-- (SNat @8,5,4,SSymbol @"a")
-- >>> ([withSomeSNat n (fmap fromSNat) | n <- [-1, 7]], withSomeSSymbol "s" fromSSymbol)
-- ([Nothing,Just 7],"s")
-- >>> (testEquality (SNat @2) (SNat @(1 + 1)), testEquality (SNat @2) (SNat @3), cmpSymbol (Proxy @"a") (Proxy @"b"))
-- (Just Refl,Nothing,LTI)
-- >>> (boolVal (Proxy @(1 <=? 2)), either (const "no") show (decideNat (Proxy @1) (Proxy @2)))
-- (True,"no")
-- >>> (case (Nil, W# (popCnt# 7##)) of { (Nil, n) -> n; _ -> 0 }, isTrue# (1# <# 2#))
-- (3,True)
-- >>> (Counts 1 "a" <> mempty <> Counts 2 "b", MkSolo 'a', foldMap Xor [3, 5 :: Int], getAnd mempty :: Int)
-- (Counts (Sum {getSum = 3}) "ab",MkSolo 'a',Xor {getXor = 6},-1)
-- >>> (mapAccumM (\total n -> Just (total + n, total)) 0 [1, 2, 3 :: Int]
-- ... , foldlM1 (\a b -> [a - b]) (9 :| [4, 2 :: Int]))
-- (Just (6,[0,1,3]),[3])
-- >>> tails1 (appendList ('a' :| "") "b")
-- ('a' :| "b") :| ['b' :| ""]
