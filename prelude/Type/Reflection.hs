{-# LANGUAGE GADTs, PolyKinds, RankNTypes #-}

-- | Types as values that are indexed by the type. To take one apart, use "Data.Typeable".
module Type.Reflection
  ( Typeable, TypeRep (..), SomeTypeRep (..), TyCon, typeRep, typeOf, someTypeRep, withTypeable, eqTypeRep
  , typeRepTyCon, someTypeRepTyCon, tyConName, tyConModule, (:~:) (..), (:~~:) (..)
  ) where

import Data.Type.Equality
import Data.Typeable hiding (TypeRep, typeOf, typeRep, typeRepTyCon)
import qualified Data.Typeable as Unindexed
import Prelude
import Unsafe.Coerce

data TypeRep a = Typeable a => TypeRep

data SomeTypeRep = forall k (a :: k). SomeTypeRep (TypeRep a)

typeRep :: Typeable a => TypeRep a
typeRep = TypeRep

typeOf :: Typeable a => a -> TypeRep a
typeOf _ = TypeRep

someTypeRep :: forall proxy a. Typeable a => proxy a -> SomeTypeRep
someTypeRep _ = SomeTypeRep (TypeRep :: TypeRep a)

withTypeable :: TypeRep a -> (Typeable a => r) -> r
withTypeable TypeRep r = r

unindexed :: TypeRep a -> Unindexed.TypeRep
unindexed found@TypeRep = Unindexed.typeRep found

typeRepTyCon :: TypeRep a -> TyCon
typeRepTyCon = Unindexed.typeRepTyCon . unindexed

someTypeRepTyCon :: SomeTypeRep -> TyCon
someTypeRepTyCon (SomeTypeRep found) = typeRepTyCon found

eqTypeRep :: forall k1 k2 (a :: k1) (b :: k2). TypeRep a -> TypeRep b -> Maybe (a :~~: b)
eqTypeRep a b = if unindexed a == unindexed b then Just (unsafeCoerce (HRefl :: a :~~: a)) else Nothing

instance Eq (TypeRep a) where
  _ == _ = True

instance Ord (TypeRep a) where
  compare _ _ = EQ

instance Show (TypeRep a) where
  showsPrec precedence = showsPrec precedence . unindexed

instance TestEquality TypeRep where
  testEquality TypeRep TypeRep = eqT

instance Eq SomeTypeRep where
  a == b = compare a b == EQ

instance Ord SomeTypeRep where
  compare (SomeTypeRep a) (SomeTypeRep b) = compare (unindexed a) (unindexed b)

instance Show SomeTypeRep where
  showsPrec precedence (SomeTypeRep found) = showsPrec precedence found
