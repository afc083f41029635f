{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, GADTs, PolyKinds, RankNTypes, UndecidableInstances #-}
{-# LANGUAGE QuantifiedConstraints #-}

-- | Constraints as values.
module Data.Constraint
  ( Constraint, Dict (..), HasDict (..), withDict, (\\), (:-) (..), weaken1, weaken2, contract, strengthen1
  , strengthen2, (&&&), (***), trans, refl, top, mapDict, unmapDict, Class (..), (:=>) (..), type (⊢), implied
  ) where

import Data.Kind
import Data.Type.Equality ((:~:) (..))
import Prelude

infixr 9 :-, :=>, ⊢
infixl 1 \\

data Dict :: Constraint -> Type where
  Dict :: a => Dict a

instance Eq (Dict a) where
  _ == _ = True

instance Ord (Dict a) where
  compare _ _ = EQ

instance Show (Dict a) where
  show Dict = "Dict"

-- | That @a@ entails @b@.
newtype a :- b = Sub (a => Dict b)

class HasDict (c :: Constraint) (e :: Type) | e -> c where
  evidence :: e -> Dict c

instance HasDict a (Dict a) where
  evidence = id

instance a => HasDict b (a :- b) where
  evidence (Sub dict) = dict

instance HasDict (a ~ b) (a :~: b) where
  evidence Refl = Dict

withDict :: forall c e r. HasDict c e => e -> (c => r) -> r
withDict proof r = case evidence proof :: Dict c of Dict -> r

(\\) :: forall c e r. HasDict c e => (c => r) -> e -> r
r \\ proof = withDict @c proof r

refl :: a :- a
refl = Sub Dict

top :: a :- ()
top = Sub Dict

weaken1 :: (a, b) :- a
weaken1 = Sub Dict

weaken2 :: (a, b) :- b
weaken2 = Sub Dict

contract :: a :- (a, a)
contract = Sub Dict

trans :: (b :- c) -> (a :- b) -> a :- c
trans second first = unmapDict (mapDict second . mapDict first)

(&&&) :: (a :- b) -> (a :- c) -> a :- (b, c)
left &&& right = unmapDict (\given -> both (mapDict left given) (mapDict right given))

(***) :: (a :- b) -> (c :- d) -> (a, c) :- (b, d)
left *** right = trans left weaken1 &&& trans right weaken2

strengthen1 :: Dict b -> (a :- c) -> a :- (b, c)
strengthen1 known entailed = unmapDict (const known) &&& entailed

strengthen2 :: Dict b -> (a :- c) -> a :- (c, b)
strengthen2 known entailed = entailed &&& unmapDict (const known)

both :: Dict a -> Dict b -> Dict (a, b)
both Dict Dict = Dict

mapDict :: (a :- b) -> Dict a -> Dict b
mapDict (Sub dict) Dict = dict

unmapDict :: (Dict a -> Dict b) -> a :- b
unmapDict f = Sub (f Dict)

-- | The superclasses @b@ of a class @h@.
class Class (b :: Constraint) (h :: Constraint) | h -> b where
  cls :: h :- b

-- | The context @b@ of an instance @h@.
class (b :: Constraint) :=> (h :: Constraint) | h -> b where
  ins :: b :- h

type (⊢) = (:-)

implied :: forall a b. (a => b) => a :- b
implied = Sub Dict
