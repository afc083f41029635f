{-# LANGUAGE GADTs, PolyKinds, RankNTypes, UndecidableInstances #-}

module Data.Type.Equality
  ( (:~:) (..), type (~), sym, trans, castWith, gcastWith, apply, inner, outer, TestEquality (..), type (==)
  , (:~~:) (..), type (~~)
  ) where

import Control.Category
import Data.Type.Bool
import GHC.Base hiding (id, (.))
import GHC.Show
import GHC.Types

infix 4 :~:, :~~:, ~~, ==

data (a :: k) :~: (b :: k) where
  Refl :: a :~: a

instance Eq (a :~: b) where
  _ == _ = True

instance Ord (a :~: b) where
  compare _ _ = EQ

instance Show (a :~: b) where
  show Refl = "Refl"

data (a :: k1) :~~: (b :: k2) where
  HRefl :: a :~~: a

-- | Both sides must have one kind.
type a ~~ b = a ~ b

instance Eq (a :~~: b) where
  _ == _ = True

instance Show (a :~~: b) where
  show _ = "HRefl"

instance Category (:~:) where
  id = Refl
  Refl . Refl = Refl

sym :: (a :~: b) -> (b :~: a)
sym Refl = Refl

trans :: (a :~: b) -> (b :~: c) -> (a :~: c)
trans Refl Refl = Refl

castWith :: (a :~: b) -> a -> b
castWith Refl a = a

gcastWith :: (a :~: b) -> (a ~ b => r) -> r
gcastWith Refl r = r

apply :: (f :~: g) -> (a :~: b) -> (f a :~: g b)
apply Refl Refl = Refl

inner :: (f a :~: g b) -> (a :~: b)
inner Refl = Refl

outer :: (f a :~: g b) -> (f :~: g)
outer Refl = Refl

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl

type family (a :: k) == (b :: k) :: Bool where
  f a == g b = f == g && a == b
  a == a = 'True
  a == b = 'False
