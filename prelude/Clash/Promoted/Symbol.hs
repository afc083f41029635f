{-# LANGUAGE GADTs #-}

-- | Type-level strings as values.
module Clash.Promoted.Symbol (SSymbol (..), ssymbolProxy, ssymbolToString) where

import GHC.TypeLits (KnownSymbol, Symbol, symbolVal)
import Language.Haskell.TH.Syntax
import Prelude

data SSymbol (s :: Symbol) where
  SSymbol :: KnownSymbol s => SSymbol s

instance Show (SSymbol s) where
  showsPrec d symbol = showParen (d > 10) (showString "SSymbol @" . shows (ssymbolToString symbol))

instance KnownSymbol s => Lift (SSymbol s) where
  lift symbol = pure (SigE (ConE 'SSymbol) (ConT ''SSymbol `AppT` LitT (StrTyLit (ssymbolToString symbol))))

ssymbolProxy :: forall s proxy. KnownSymbol s => proxy s -> SSymbol s
ssymbolProxy _ = SSymbol

ssymbolToString :: SSymbol s -> String
ssymbolToString symbol@SSymbol = symbolVal symbol
