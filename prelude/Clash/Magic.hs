{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Hints about names and sharing. None changes what a design computes.
module Clash.Magic where

import Clash.NamedTypes
import Clash.Promoted.Symbol (SSymbol)
import GHC.TypeLits (Nat, Symbol)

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
