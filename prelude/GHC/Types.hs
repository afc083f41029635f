{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, GADTs, PolyKinds, RoleAnnotations #-}

-- | The types that the compiler itself knows. Their instances are with their classes and functions.
module GHC.Types where

data Type
data Constraint
data Symbol

type Nat = Natural

infixr 5 :, `Cons`, :-
infix 4 ~, <=, <=?
infixl 6 +, -
infixl 7 *, `Div`, `Mod`
infixr 8 ^

data (->) (a :: Type) (b :: Type)
type role (->) representational representational

data () = ()
data [] a = [] | a : [a]
data Bool = False | True
data Ordering = LT | EQ | GT
data Proxy t = Proxy

type String = [Char]

-- The primitive numbers. "GHC.Prim" has their operations.
data Integer
data Natural
data Char
data Double
data Float
data Int
data Int8
data Int16
data Int32
data Int64
data Word
data Word8
data Word16
data Word32
data Word64
data Bit
data BitVector (n :: Nat)
data Unsigned (n :: Nat)
data Signed (n :: Nat)
data Index (n :: Nat)

type role BitVector nominal
type role Unsigned nominal
type role Signed nominal
type role Index nominal

data Vec :: Nat -> Type -> Type where
  Nil :: Vec 0 a
  Cons :: a -> Vec n a -> Vec (n + 1) a

-- | A value for each cycle. Hardware has only the present one, so it cannot use the constructor.
data Signal (dom :: Symbol) a = a :- Signal dom a
-- | Simulation may know each of a clock's periods, in femtoseconds. Hardware has only the wire.
data Clock (dom :: Symbol) = SteadyClock# | VaryingClock# (Signal dom Int64)
newtype Reset (dom :: Symbol) = Reset (Signal dom Bool)
newtype Enable (dom :: Symbol) = Enable (Signal dom Bool)

type role Signal nominal representational
type role Clock nominal

-- The classes whose evidence the compiler makes.
class (a :: k) ~ (b :: k)
class Coercible (a :: k) (b :: k)

class IP (name :: Symbol) a | name -> a where
  ip :: a

class KnownNat (n :: Nat) where
  knownNatValue :: Integer

class KnownSymbol (s :: Symbol) where
  knownSymbolValue :: String

class Typeable (a :: k) where
  -- | The type written out with qualified names, so that only equal types give equal texts.
  typeableText :: String

type family Any :: k where {}

type family (a :: Nat) + (b :: Nat) :: Nat where {}
type family (a :: Nat) - (b :: Nat) :: Nat where {}
type family (a :: Nat) * (b :: Nat) :: Nat where {}
type family (a :: Nat) ^ (b :: Nat) :: Nat where {}
type family Div (a :: Nat) (b :: Nat) :: Nat where {}
type family Mod (a :: Nat) (b :: Nat) :: Nat where {}
type family Log2 (a :: Nat) :: Nat where {}
type family CLog (base :: Nat) (a :: Nat) :: Nat where {}
type family FLog (base :: Nat) (a :: Nat) :: Nat where {}
type family Log (base :: Nat) (a :: Nat) :: Nat where {}
type family Max (a :: Nat) (b :: Nat) :: Nat where {}
type family Min (a :: Nat) (b :: Nat) :: Nat where {}
type family GCD (a :: Nat) (b :: Nat) :: Nat where {}
type family LCM (a :: Nat) (b :: Nat) :: Nat where {}
type family (a :: Nat) <=? (b :: Nat) :: Bool where {}
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering where {}
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering where {}
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol where {}

type a <= b = (a <=? b) ~ 'True

infixl 6 :<>:
infixl 5 :$$:

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage
  | ErrorMessage :$$: ErrorMessage

type family TypeError (message :: ErrorMessage) :: k where {}

data (,) a b = (,) a b
data (,,) a b c = (,,) a b c
data (,,,) a b c d = (,,,) a b c d
data (,,,,) a b c d e = (,,,,) a b c d e
data (,,,,,) a b c d e f = (,,,,,) a b c d e f
data (,,,,,,) a b c d e f g = (,,,,,,) a b c d e f g
data (,,,,,,,) a b c d e f g h = (,,,,,,,) a b c d e f g h
data (,,,,,,,,) a b c d e f g h i = (,,,,,,,,) a b c d e f g h i
data (,,,,,,,,,) a b c d e f g h i j = (,,,,,,,,,) a b c d e f g h i j
data (,,,,,,,,,,) a b c d e f g h i j k = (,,,,,,,,,,) a b c d e f g h i j k
data (,,,,,,,,,,,) a b c d e f g h i j k l
  = (,,,,,,,,,,,) a b c d e f g h i j k l
data (,,,,,,,,,,,,) a b c d e f g h i j k l m
  = (,,,,,,,,,,,,) a b c d e f g h i j k l m
data (,,,,,,,,,,,,,) a b c d e f g h i j k l m n
  = (,,,,,,,,,,,,,) a b c d e f g h i j k l m n
data (,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o
  = (,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o
data (,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p
  = (,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p
data (,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q
  = (,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q
data (,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r
  = (,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r
data (,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s
  = (,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s
data (,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t
  = (,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t
data (,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u
  = (,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u
data (,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v
  = (,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v
data (,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w
  = (,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w
data (,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x
  = (,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x
data (,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y
  = (,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y
data (,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z
  = (,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z
data (,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2
  = (,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2
data (,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2
  = (,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2
data (,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2
  = (,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2
data (,,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2
  = (,,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2
data (,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2
  = (,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2
data (,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2 f2
  = (,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,) a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2 f2

class ConstraintTuple0
class (a, b) => ConstraintTuple2 a b
class (a, b, c) => ConstraintTuple3 a b c
class (a, b, c, d) => ConstraintTuple4 a b c d
class (a, b, c, d, e) => ConstraintTuple5 a b c d e
class (a, b, c, d, e, f) => ConstraintTuple6 a b c d e f
class (a, b, c, d, e, f, g) => ConstraintTuple7 a b c d e f g
class (a, b, c, d, e, f, g, h) => ConstraintTuple8 a b c d e f g h
class (a, b, c, d, e, f, g, h, i) => ConstraintTuple9 a b c d e f g h i
class (a, b, c, d, e, f, g, h, i, j) => ConstraintTuple10 a b c d e f g h i j
class (a, b, c, d, e, f, g, h, i, j, k) => ConstraintTuple11 a b c d e f g h i j k
class (a, b, c, d, e, f, g, h, i, j, k, l)
  => ConstraintTuple12 a b c d e f g h i j k l
class (a, b, c, d, e, f, g, h, i, j, k, l, m)
  => ConstraintTuple13 a b c d e f g h i j k l m
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  => ConstraintTuple14 a b c d e f g h i j k l m n
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  => ConstraintTuple15 a b c d e f g h i j k l m n o
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
  => ConstraintTuple16 a b c d e f g h i j k l m n o p
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q)
  => ConstraintTuple17 a b c d e f g h i j k l m n o p q
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
  => ConstraintTuple18 a b c d e f g h i j k l m n o p q r
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s)
  => ConstraintTuple19 a b c d e f g h i j k l m n o p q r s
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t)
  => ConstraintTuple20 a b c d e f g h i j k l m n o p q r s t
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u)
  => ConstraintTuple21 a b c d e f g h i j k l m n o p q r s t u
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v)
  => ConstraintTuple22 a b c d e f g h i j k l m n o p q r s t u v
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w)
  => ConstraintTuple23 a b c d e f g h i j k l m n o p q r s t u v w
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x)
  => ConstraintTuple24 a b c d e f g h i j k l m n o p q r s t u v w x
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y)
  => ConstraintTuple25 a b c d e f g h i j k l m n o p q r s t u v w x y
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z)
  => ConstraintTuple26 a b c d e f g h i j k l m n o p q r s t u v w x y z
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a2)
  => ConstraintTuple27 a b c d e f g h i j k l m n o p q r s t u v w x y z a2
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a2, b2)
  => ConstraintTuple28 a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a2, b2, c2)
  => ConstraintTuple29 a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a2, b2, c2, d2)
  => ConstraintTuple30 a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a2, b2, c2, d2, e2)
  => ConstraintTuple31 a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2
class (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a2, b2, c2, d2, e2, f2)
  => ConstraintTuple32 a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2 f2
