{-# LANGUAGE AllowAmbiguousTypes, CPP #-}

-- | Hints about names and sharing. None changes what a design computes.
module Clash.Magic where

import Clash.NamedTypes
import Clash.Promoted.Symbol (SSymbol)
import GHC.Prim (primCompileError, primIsSimulation)
import GHC.TypeLits (Nat, Symbol)
import Prelude

prefixName, suffixName, suffixNameP, setName :: forall (name :: Symbol) a. a -> name ::: a
prefixName x = x
suffixName x = x
suffixNameP x = x
setName x = x

suffixNameFromNat, suffixNameFromNatP :: forall (name :: Nat) a. a -> name ::: a
suffixNameFromNat x = x
suffixNameFromNatP x = x

nameHint :: forall sym a. SSymbol sym -> a -> a
nameHint _ x = x

deDup, noDeDup :: forall a. a -> a
deDup x = x
noDeDup x = x

#if MIN_VERSION_clash_prelude(1,8,0)
-- | 'False' in hardware.
clashSimulation :: Bool
clashSimulation = primIsSimulation

-- | Stops the build if the hardware needs this value.
clashCompileError :: forall a. String -> a
clashCompileError = primCompileError

-- | A value that only simulation has. It takes no bits.
data SimOnly a = SimOnly a
  deriving (Eq, Ord, Functor, Foldable, Traversable)

instance Applicative SimOnly where { pure = SimOnly; SimOnly f <*> SimOnly a = SimOnly (f a) }
instance Monad SimOnly where SimOnly a >>= f = f a
instance Semigroup a => Semigroup (SimOnly a) where SimOnly a <> SimOnly b = SimOnly (a <> b)
instance Monoid a => Monoid (SimOnly a) where mempty = SimOnly mempty
#endif
