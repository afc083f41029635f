{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds, RankNTypes #-}

-- | Types are present at run time, so the library can read any number from a type, and may state a fact about numbers
-- once it has compared them.
module Clash.Promoted.Nat.Internal (SNat (..), snat, natInt, withNatValue, assumeEqual, sized, snatExp) where

import Data.Type.Equality ((:~:) (..))
import GHC.Prim
import GHC.TypeLits (KnownNat, Nat)
import Language.Haskell.TH.Syntax (Exp (..), Name, TyLit (..), Type (..))
import Prelude (Int, Integer)

data SNat (n :: Nat) where
  SNat :: KnownNat n => SNat n

foreign import prim "withDictionary" withNatValue :: forall (n :: Nat) r. (KnownNat n => r) -> Integer -> r

snat :: forall (n :: Nat). SNat n
snat = withNatValue @n SNat (primNatValue @n)

natInt :: forall (n :: Nat). Int
natInt = primConvert (primNatValue @n)

-- | The lint checks the claim wherever it is reached.
assumeEqual :: forall k (a :: k) (b :: k) r. (a ~ b => r) -> r
assumeEqual body = case unsafeCoerce (Refl :: a :~: a) :: a :~: b of Refl -> body

-- | The syntax of a type applied to a number.
sized :: Name -> Integer -> Type
sized name n = ConT name `AppT` LitT (NumTyLit n)

snatExp :: Integer -> Exp
snatExp n = SigE (ConE 'SNat) (sized ''SNat n)
