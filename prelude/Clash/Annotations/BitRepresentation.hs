{-# LANGUAGE DeriveDataTypeable #-}

-- | The annotation that chooses how a data type lies in bits.
module Clash.Annotations.BitRepresentation
  (DataReprAnn (..), ConstrRepr (..), BitMask, Value, Size, FieldAnn, liftQ) where

import Data.Data (Data)
import GHC.Generics (Generic)
import Language.Haskell.TH.Syntax
import Prelude

type BitMask = Integer
type Value = Integer
type Size = Int

-- | The bits that hold a field.
type FieldAnn = BitMask

data DataReprAnn = DataReprAnn Type Size [ConstrRepr]
  deriving (Eq, Show, Data, Generic, Lift)

-- | A constructor is the one whose value the bits under its mask have.
data ConstrRepr = ConstrRepr Name BitMask Value [FieldAnn]
  deriving (Eq, Show, Data, Generic, Lift)

instance Lift Type where
  lift = liftData

liftQ :: Lift a => Q a -> Q Exp
liftQ action = action >>= lift
