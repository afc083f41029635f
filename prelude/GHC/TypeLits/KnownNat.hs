{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds #-}

-- | The compiler finds 'KnownNat' of a closed family by reducing it, so it never asks these classes for a value.
module GHC.TypeLits.KnownNat
  ( SNatKn (..), KnownNat1 (..), KnownNat2 (..), KnownNat3 (..), SBool (..), boolVal, KnownBool (..), SBoolKb (..)
  , KnownNat2Bool (..), KnownBoolNat2 (..), nameToSymbol
  ) where

import GHC.Types (Nat, Natural, Symbol)
import Language.Haskell.TH (Name, TypeQ, litT, strTyLit)
import Prelude

newtype SNatKn (f :: Symbol) = SNatKn Natural

newtype SBoolKb (f :: Symbol) = SBoolKb Bool

class KnownNat1 (f :: Symbol) (a :: Nat) where
  natSing1 :: SNatKn f

class KnownNat2 (f :: Symbol) (a :: Nat) (b :: Nat) where
  natSing2 :: SNatKn f

class KnownNat3 (f :: Symbol) (a :: Nat) (b :: Nat) (c :: Nat) where
  natSing3 :: SNatKn f

class KnownNat2Bool (f :: Symbol) (a :: Bool) (b :: k) (c :: k) where
  natBoolSing3 :: SNatKn f

class KnownBoolNat2 (f :: Symbol) (a :: k) (b :: k) where
  boolNatSing2 :: SBoolKb f

data SBool (b :: Bool) where
  SFalse :: SBool 'False
  STrue :: SBool 'True

class KnownBool (b :: Bool) where
  boolSing :: SBool b

instance KnownBool 'False where
  boolSing = SFalse

instance KnownBool 'True where
  boolSing = STrue

boolVal :: forall b proxy. KnownBool b => proxy b -> Bool
boolVal _ = case boolSing @b of
  SFalse -> False
  STrue -> True

nameToSymbol :: Name -> TypeQ
nameToSymbol = litT . strTyLit . show
