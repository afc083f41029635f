module Data.Generics.Product (module Exported) where

import Data.Generics.Product.Fields as Exported
import Data.Generics.Product.Positions as Exported
import Data.Generics.Product.Typed as Exported
