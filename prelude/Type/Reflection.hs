{-# LANGUAGE GADTs, PolyKinds #-}

-- | Types as values that can be shown and compared, but not taken apart.
module Type.Reflection (Typeable, TypeRep, SomeTypeRep, typeRep, typeOf, someTypeRep, (:~:) (..)) where

import Data.Type.Equality
import Data.Typeable hiding (TypeRep, typeOf, typeRep)
import qualified Data.Typeable as Unindexed
import Prelude

type SomeTypeRep = Unindexed.TypeRep

data TypeRep a = Typeable a => TypeRep

typeRep :: Typeable a => TypeRep a
typeRep = TypeRep

typeOf :: Typeable a => a -> TypeRep a
typeOf _ = TypeRep

someTypeRep :: forall proxy a. Typeable a => proxy a -> SomeTypeRep
someTypeRep = Unindexed.typeRep

instance Eq (TypeRep a) where
  _ == _ = True

instance Show (TypeRep a) where
  showsPrec precedence found@TypeRep = showsPrec precedence (someTypeRep found)

instance TestEquality TypeRep where
  testEquality TypeRep TypeRep = eqT
