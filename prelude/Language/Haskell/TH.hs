module Language.Haskell.TH (Name, mkName, nameBase, nameModule) where

import Language.Haskell.TH.Syntax
