{-# LANGUAGE CPP, UndecidableInstances #-}

-- | Powers whose type is wide enough for any result.
module Clash.Class.Exp (Exp (..)) where

import Clash.Promoted.Nat
import Data.Kind (Type)
import GHC.Prim (primConvert)
import GHC.TypeLits hiding (SNat)
import GHC.TypeLits.Extra (Max)
import GHC.Types (Index, Signed, Unsigned)
import Prelude hiding ((^))
import qualified Prelude

#if MIN_VERSION_clash_prelude(1,8,0)
infixr 8 ^
#endif

class Exp a where
  type ExpResult a (n :: Nat) :: Type
  (^) :: a -> SNat n -> ExpResult a n

instance KnownNat m => Exp (Unsigned m) where
  type ExpResult (Unsigned m) n = Unsigned (Max 1 (m * n))
  (^) = power

instance KnownNat m => Exp (Signed m) where
  type ExpResult (Signed m) n = Signed (Max 2 (m * n))
  (^) = power

instance KnownNat m => Exp (Index m) where
  type ExpResult (Index m) n = Index (Max 2 (m ^ n))
  (^) = power

power :: from -> SNat n -> to
power base n = primConvert ((primConvert base :: Integer) Prelude.^ snatToInteger n)
