{-# LANGUAGE AllowAmbiguousTypes, GADTs, RankNTypes, UndecidableInstances #-}

-- | Finds one field in every constructor of a generic representation.
module Data.Generics.Search (Wanted (..), Finds, found) where

import Control.Lens.Type
import Data.Kind
import GHC.Generics
import GHC.TypeLits
import GHC.Types (type (~))
import Prelude

data Wanted = Named Symbol | Numbered Nat | Typed Type

type Finds wanted s a = (Search wanted (Rep s) a, a ~ FieldOf wanted (Rep s))

found :: forall wanted s a. (Generic s, Finds wanted s a) => Lens' s a
found f = fmap to . search @wanted f . from

data Turn = First | Second

-- | The turns that lead to each field that is wanted, with its type. Takes the position of the first field.
type family Matches (wanted :: Wanted) (at :: Nat) (rep :: Type -> Type) :: [([Turn], Type)] where
  Matches ('Named name) at (S1 ('MetaSel ('Just name) u s d) (K1 i a)) = '[ '( '[], a)]
  Matches ('Numbered at) at (S1 meta (K1 i a)) = '[ '( '[], a)]
  Matches ('Typed a) at (S1 meta (K1 i a)) = '[ '( '[], a)]
  Matches wanted at (left :*: right) =
    After 'First (Matches wanted at left) (After 'Second (Matches wanted (at + Count left) right) '[])
  Matches wanted at rep = '[]

type family Count (rep :: Type -> Type) :: Nat where
  Count (left :*: right) = Count left + Count right
  Count rep = 1

type family After (turn :: Turn) (matches :: [([Turn], Type)]) (rest :: [([Turn], Type)]) :: [([Turn], Type)] where
  After turn '[] rest = rest
  After turn ('(turns, a) ': matches) rest = '(turn ': turns, a) ': After turn matches rest

type family Only (wanted :: Wanted) (matches :: [([Turn], Type)]) :: ([Turn], Type) where
  Only wanted '[match] = match
  Only wanted matches = TypeError ('Text "every constructor must have just one field that is " ':<>: 'ShowType wanted)

type family Turns (match :: ([Turn], Type)) :: [Turn] where Turns '(turns, a) = turns
type family Held (match :: ([Turn], Type)) :: Type where Held '(turns, a) = a

type family FieldOf (wanted :: Wanted) (rep :: Type -> Type) :: Type where
  FieldOf wanted (D1 meta rep) = FieldOf wanted rep
  FieldOf wanted (left :+: right) = FieldOf wanted left
  FieldOf wanted (C1 meta rep) = Held (Only wanted (Matches wanted 1 rep))

class Search (wanted :: Wanted) (rep :: Type -> Type) a where
  search :: Lens' (rep p) a

instance Search wanted rep a => Search wanted (D1 meta rep) a where
  search f = fmap M1 . search @wanted f . unM1

instance (Search wanted left a, Search wanted right a) => Search wanted (left :+: right) a where
  search f (L1 left) = L1 <$> search @wanted f left
  search f (R1 right) = R1 <$> search @wanted f right

instance Follow (Turns (Only wanted (Matches wanted 1 rep))) rep a => Search wanted (C1 meta rep) a where
  search f = fmap M1 . follow @(Turns (Only wanted (Matches wanted 1 rep))) f . unM1

class Follow (turns :: [Turn]) (rep :: Type -> Type) a where
  follow :: Lens' (rep p) a

instance a ~ b => Follow '[] (S1 meta (K1 i b)) a where
  follow f = fmap (M1 . K1) . f . unK1 . unM1

instance Follow turns left a => Follow ('First ': turns) (left :*: right) a where
  follow f (left :*: right) = (:*: right) <$> follow @turns f left

instance Follow turns right a => Follow ('Second ': turns) (left :*: right) a where
  follow f (left :*: right) = (left :*:) <$> follow @turns f right
