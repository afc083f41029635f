import { feature } from "./feature.ts";

feature(
  "GADTs and existentials",
  `
{-# LANGUAGE GADTs #-}
import Data.Type.Equality
data Expr a where
  Number :: Int -> Expr Int
  IsZero :: Expr Int -> Expr Bool
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
  Both :: { first :: Expr a, second :: Expr b } -> Expr (a, b)
run :: Expr a -> a
run (Number n) = n
run (IsZero e) = run e == 0
run (If c t e) = if run c then run t else run e
run pair@Both{} = (run (first pair), run (second pair))
convert :: a :~: b -> [a] -> [b]
convert Refl xs = xs
data Machine = forall s. Show s => Machine s (s -> s)
next (Machine s f) = show (f s)`,
  [
    ["type-mismatch", "bad :: Expr a -> a\nbad (Number n) = n > 0"],
    ["escaping-type", "bad (Machine s _) = s"],
    ["missing-instance", "bad (Machine s _) = s == s"],
    ["constructor-result", "data Bad a where Bad :: Maybe a"],
    ["malformed-newtype", "newtype Bad = forall a. Bad a"],
  ],
);

feature(
  "kinds and promotion",
  `
{-# LANGUAGE PolyKinds, GADTs, StandaloneKindSignatures, RankNTypes #-}
import Data.Proxy
data Mode = Fast | Slow Nat
newtype App f a = App (f a)
data HList (ts :: [Type]) where
  HNil :: HList '[]
  (:&) :: t -> HList ts -> HList (t ': ts)
type Labelled :: forall k -> k -> Type
data Labelled k a = Labelled
uses :: (App Maybe Int, App Proxy ('Slow 3), HList [Int, Bool], Labelled Mode Fast, Proxy '(1, "a"))
uses = (App Nothing, App Proxy, 1 :& (True :& HNil), Labelled, Proxy)`,
  [
    ["kind-mismatch", "bad :: Maybe\nbad = undefined"],
    ["kind-mismatch", "bad :: Vec Bool 3\nbad = undefined"],
    ["kind-mismatch", "bad :: Labelled Mode 3\nbad = Labelled"],
    ["kind-mismatch", "bad :: Int => Int\nbad = 1"],
    ["too-many-type-arguments", "bad :: Maybe Int Int\nbad = undefined"],
    ["duplicate-definition", "data Bad a a = Bad"],
    ["synonym-cycle", "type Bad = [Bad]"],
    ["unsaturated-type", "type Twice a = (a, a)\nbad :: App Twice Int\nbad = undefined"],
    ["early-promotion", "data Bad = Good | Bad (Proxy 'Good)"],
  ],
);

feature(
  "type families",
  `
{-# LANGUAGE RankNTypes, TypeFamilyDependencies, UndecidableInstances #-}
import Data.Type.Bool
type family Element c
type instance Element [a] = a
type family Equal a b :: Bool where
  Equal a a = 'True
  Equal a b = 'False
type family Steps (n :: Nat) :: Nat where
  Steps n = If (n <=? 1) 0 (1 + Steps (Div n 2))
type family Wide a = r | r -> a where
  Wide Bool = Int
  Wide Char = Integer
widen :: a -> Wide a -> Wide a
widen _ x = x
class Store s where
  type Key s
  type Key s = Int
  data Table s :: Type -> Type
  find :: Key s -> Table s v -> Maybe v
instance Store Bool where
  data Table Bool v = None | One { only :: v } deriving Eq
  find _ None = Nothing
  find _ table = Just (only table)
instance Store () where
  type Key () = ()
  newtype Table () v = Single v
  find () (Single v) = Just v
element :: Equal Int Bool ~ 'False => Element [Int]
element = 1
four = element + 3
three :: Unsigned (Steps 8) -> Unsigned 3
three = id
injective = widen undefined (1 :: Int)`,
  [
    ["type-mismatch", "bad :: Element a -> a\nbad x = x"],
    ["type-mismatch", "bad :: (Equal a Int ~ 'False => ()) -> a -> ()\nbad x _ = x"],
    ["conflicting-equations", "type instance Element [Int] = Bool"],
    ["family-equation", "type instance Equal Int Bool = 'True"],
    ["family-equation", "instance Store Char where { type Key Int = Int }"],
    ["family-pattern", "type instance Element (Element a) = a"],
    ["type-mismatch", "bad :: Table Bool v -> v\nbad (Single v) = v"],
  ],
);

feature(
  "classes",
  `
{-# LANGUAGE FunctionalDependencies, DefaultSignatures, UndecidableInstances, InstanceSigs #-}
class Eq a => Named a where
  name :: a -> String
  default name :: Show a => a -> String
  name = show
instance Named Bool
instance Named a => Named [a] where
  name :: [a] -> String
  name = foldMap name
instance {-# OVERLAPPING #-} Named [Char] where name = id
class Widen a b | a -> b where widen :: a -> b
instance Widen Bool Int where widen = fromEnum
instance Widen a b => Widen [a] [b] where widen = fmap widen
same :: Named a => a -> Bool
same x = x == x
uses = (name [True], name "a", show (widen [[True]]))
newtype Fix f = Fix (f (Fix f))
instance Eq (f (Fix f)) => Eq (Fix f) where Fix a == Fix b = a == b
recursive = Fix Nothing == Fix Nothing`,
  [
    ["missing-instance", "bad = name 'a'"],
    ["missing-instance", "data Bad = Bad deriving Show\ninstance Named Bad"],
    ["missing-instance", "data Bad = Bad deriving Eq\ninstance Named Bad"],
    ["duplicate-instance", "instance Named Bool"],
    ["dependency-conflict", "instance Widen Bool Char"],
    ["overlapping-instances", "bad :: Named a => [a] -> String\nbad = name"],
    ["instance-head", "instance KnownNat 3"],
    ["endless-instances", "class Bad a where { go :: a }\ninstance Bad [a] => Bad a\nbad = go :: Int"],
  ],
);

feature(
  "constraint kinds and quantified constraints",
  `
{-# LANGUAGE QuantifiedConstraints, RankNTypes, UndecidableInstances, GADTs, AllowAmbiguousTypes #-}
import Data.Constraint
type Number a = (Num a, Ord a)
type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)
larger :: All Ord '[a, b] => (a, b) -> (a, b) -> (a, b)
larger = max
clamp :: Number a => a -> a
clamp = max 0
held :: Dict (Number a) -> a -> a
held Dict = clamp
equalInside :: (forall a. Ord a => Ord (f a)) => f Int -> f Bool -> Bool
equalInside x y = x == x && y < y
uses = (larger (1 :: Int, 'a') (2, 'b'), held Dict (1 :: Int), equalInside [1] [True])`,
  [
    ["missing-instance", "bad = clamp 'a'"],
    ["missing-instance", "data Opaque a = Opaque\nbad = equalInside Opaque Opaque"],
  ],
);

feature(
  "deriving",
  `
{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, StandaloneDeriving, DeriveTraversable, UndecidableInstances #-}
import Data.Monoid
data Tree a = Leaf | Node (Forest a) a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
newtype Forest a = Forest [Tree a] deriving stock (Eq, Ord, Show, Functor, Foldable, Traversable)
newtype Count n = Count (Unsigned n)
  deriving newtype (Eq, Num, BitPack)
  deriving (Semigroup, Monoid) via Sum (Unsigned n)
data Packet n a = Packet (Vec n a) (Index 5) deriving (Generic, NFDataX, BitPack)
data Wrapped f = Wrapped (f Int)
deriving instance Eq (f Int) => Eq (Wrapped f)
uses = (pack (mempty + Count 1 :: Count 3) :: BitVector 3, pack (Packet (True :> Nil) 1) :: BitVector 4)`,
  [
    ["missing-instance", "data Bad = Bad (Int -> Int) deriving Eq"],
    ["missing-instance", "data Bad = Bad deriving Ord"],
    ["cannot-derive", "data Bad = Bad Int deriving newtype Num"],
    ["cannot-derive", "data Bad = Bad Int deriving Functor"],
    ["cannot-derive", "data Bad = Bad Int deriving stock Enum"],
    ["not-coercible", "newtype Bad = Bad Int deriving Semigroup via (Sum Double)"],
  ],
);

feature(
  "coerce and roles",
  `
{-# LANGUAGE RoleAnnotations #-}
import Data.Coerce
newtype Age = Age Int
data Keyed k v = Keyed k v
type role Keyed nominal _
data Phantom a = Phantom
ages :: [Int] -> (Age -> Maybe Age) -> ([Age], Int -> Maybe Int)
ages xs f = (coerce xs, coerce f)
values :: Coercible a b => Keyed k a -> Keyed k b
values = coerce
anything :: Phantom a -> Phantom b
anything = coerce`,
  [
    ["not-coercible", "bad :: Int -> Bool\nbad = coerce"],
    ["type-mismatch", "bad :: Keyed Int v -> Keyed Age v\nbad = coerce"],
    ["size-constraint", "bad :: Unsigned 3 -> Unsigned 4\nbad = coerce"],
    ["wrong-role", "data Bad a = Bad a\ntype role Bad phantom"],
  ],
);

feature(
  "type-level arithmetic",
  `
{-# LANGUAGE GADTs #-}
swapHalves :: forall n m. (KnownNat n, KnownNat m) => BitVector (n + m) -> BitVector (m + n)
swapHalves v = let (a, b) = split v :: (BitVector n, BitVector m) in b ++# a
halve :: KnownNat n => Vec (2 * n) a -> Vec n a
halve = takeI
four = halve (repeat True :: Vec 8 Bool)
backwards :: Vec n a -> Vec n a
backwards Nil = Nil
backwards (Cons x xs) = backwards xs :< x
topBit :: forall n. (KnownNat n, 2 <= n) => Index n -> Bit
topBit = msb
smaller :: forall n. KnownNat (n + 1) => Vec n Bool
smaller = repeat False`,
  [
    ["size-mismatch", "bad :: Vec n a -> Vec (n + 1) a\nbad = id"],
    ["size-mismatch", "bad :: Vec n a -> Vec (2 * n) a\nbad xs = xs ++ xs ++ xs"],
    ["size-mismatch", "bad = halve (repeat True :: Vec 7 Bool)"],
    ["size-constraint", "bad :: KnownNat n => Index n -> Bit\nbad = topBit"],
    ["size-constraint", "bad = topBit (0 :: Index 1)"],
    ["missing-instance", "bad :: Vec n Bool\nbad = repeat False"],
    ["domain-mismatch", 'bad :: Signal "A" Bool -> Signal "B" Bool\nbad = id'],
  ],
);

feature(
  "custom type errors",
  `
{-# LANGUAGE UndecidableInstances #-}
class Port a where port :: a -> Int
instance Port Bool where port _ = 1
instance TypeError ('Text "no port of " ':<>: 'ShowType a) => Port [a] where port _ = 0
fine = port True`,
  [["custom-type-error", "bad = port [True]"]],
);

feature(
  "equalities in an instance's context",
  `
{-# LANGUAGE MultiParamTypeClasses, UndecidableInstances, AllowAmbiguousTypes #-}
class Extends (big :: [Type]) (small :: [Type]) where distance :: Int
instance {-# INCOHERENT #-} Extends same same where distance = 0
instance (big ~ (b ': rest), Extends rest small) => Extends big small where distance = 1 + distance @rest @small
two = distance @'[Int, Bool, Char] @'[Char]`,
  [["type-mismatch", "bad = distance @'[] @'[Char] :: Bool"]],
);
