{-# LANGUAGE FunctionalDependencies #-}

-- | A small syntax tree for macros to work on, and the ways to it and back.
module Language.Haskell.TH.Desugar (module Exported, Desugar (..)) where

import Language.Haskell.TH.Desugar.AST as Exported
import Language.Haskell.TH.Desugar.Declarations as Exported
import Language.Haskell.TH.Desugar.Expand as Exported
import Language.Haskell.TH.Desugar.Match as Exported
import Language.Haskell.TH.Desugar.Monad as Exported (DsM, DsMonad (..), withLocalDeclarations)
import Language.Haskell.TH.Desugar.Reify as Exported
import Language.Haskell.TH.Desugar.Subst as Exported
import Language.Haskell.TH.Desugar.Sweeten as Exported
import Language.Haskell.TH.Desugar.Terms as Exported
import Language.Haskell.TH.Desugar.Types as Exported hiding (cannotDesugar)
import Language.Haskell.TH.Desugar.Util as Exported hiding (telescopeBinders, traverseDType, traverseKind)
import Language.Haskell.TH.Syntax
import Prelude

class Desugar th ds | ds -> th, th -> ds where
  desugar :: DsMonad q => th -> q ds
  sweeten :: ds -> th

instance Desugar Exp DExp where
  desugar = dsExp
  sweeten = expToTH

instance Desugar Type DType where
  desugar = dsType
  sweeten = typeToTH

instance Desugar Cxt DCxt where
  desugar = dsCxt
  sweeten = cxtToTH

instance Desugar (TyVarBndr flag) (DTyVarBndr flag) where
  desugar = dsTvb
  sweeten = tvbToTH

instance Desugar [Dec] [DDec] where
  desugar = dsDecs
  sweeten = decsToTH
