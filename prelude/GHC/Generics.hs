{-# LANGUAGE CPP, DeriveTraversable, PolyKinds, StandaloneDeriving, UndecidableInstances #-}

-- | Data types as sums of products, for classes that work on any of them. The compiler derives the conversions.
module GHC.Generics
  ( Generic (..), Generic1 (..)
  , V1, U1 (..), Par1 (..), Rec1 (..), K1 (..), M1 (..), (:+:) (..), (:*:) (..), (:.:) (..)
  , URec, UAddr, UChar, UDouble, UFloat, UInt, UWord
  , Rec0, R, D1, C1, S1, D, C, S
  , Datatype (..), Constructor (..), Selector (..)
  , Meta (..), Fixity (..), FixityI (..), Associativity (..), prec
  , SourceUnpackedness (..), SourceStrictness (..), DecidedStrictness (..)
#if MIN_VERSION_base(4,17,0)
  , Generically (..), Generically1 (..)
#endif
  ) where

import Control.Applicative (Alternative (..), ZipList (..))
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import qualified Data.Monoid as Monoid
import Data.Ord (Down (..))
import Data.Semigroup (Max (..), Min (..))
import qualified Data.Semigroup as Semigroup
import Data.Void (Void)
import GHC.Tuple (Solo)
import GHC.Types (KnownNat (..), KnownSymbol (..), Nat, Proxy (..), Symbol, Type)
import Prelude

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

-- * Representations

-- | No constructors.
data V1 (p :: k)
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | No fields.
data U1 (p :: k) = U1
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | A field that is the type's parameter.
newtype Par1 p = Par1 {unPar1 :: p}
  deriving stock (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | A field that is a container of the type's parameter.
newtype Rec1 (f :: k -> Type) (p :: k) = Rec1 {unRec1 :: f p}
  deriving stock (Functor, Foldable, Traversable)

-- | Any other field.
newtype K1 (i :: Type) c (p :: k) = K1 {unK1 :: c}
  deriving stock (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | Attaches names to a type, a constructor or a field.
newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) (p :: k) = M1 {unM1 :: f p}
  deriving stock (Functor, Foldable, Traversable)

data (:+:) (f :: k -> Type) (g :: k -> Type) (p :: k) = L1 (f p) | R1 (g p)
  deriving (Functor, Foldable, Traversable)

data (:*:) (f :: k -> Type) (g :: k -> Type) (p :: k) = f p :*: g p
  deriving (Functor, Foldable, Traversable)

-- | A field that is a container of containers. Derived representations rely on the order of its two kinds.
newtype (:.:) (f :: outer -> Type) (g :: inner -> outer) (p :: inner) = Comp1 {unComp1 :: f (g p)}
  deriving stock (Functor, Foldable, Traversable)

-- | An unboxed field. There are none here, but generic classes may have instances for it.
data family URec a (p :: k)

data Addr

type UAddr = URec Addr
type UChar = URec Char
type UDouble = URec Double
type UFloat = URec Float
type UInt = URec Int
type UWord = URec Word

data R
data D
data C
data S

type Rec0 = K1 R
type D1 = M1 D
type C1 = M1 C
type S1 = M1 S

deriving stock instance Eq (f p) => Eq (Rec1 f p)
deriving stock instance Ord (f p) => Ord (Rec1 f p)
deriving stock instance Show (f p) => Show (Rec1 f p)
deriving stock instance Eq (f p) => Eq (M1 i c f p)
deriving stock instance Ord (f p) => Ord (M1 i c f p)
deriving stock instance Show (f p) => Show (M1 i c f p)
deriving stock instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
deriving stock instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
deriving stock instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
deriving stock instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
deriving stock instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
deriving stock instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
deriving stock instance Eq (f (g p)) => Eq ((f :.: g) p)
deriving stock instance Ord (f (g p)) => Ord ((f :.: g) p)
deriving stock instance Show (f (g p)) => Show ((f :.: g) p)

instance Semigroup (U1 p) where
  _ <> _ = U1

instance Monoid (U1 p) where
  mempty = U1

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where
  (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = mempty :*: mempty

deriving newtype instance Semigroup p => Semigroup (Par1 p)
deriving newtype instance Monoid p => Monoid (Par1 p)
deriving newtype instance Semigroup c => Semigroup (K1 i c p)
deriving newtype instance Monoid c => Monoid (K1 i c p)
deriving newtype instance Semigroup (f p) => Semigroup (Rec1 f p)
deriving newtype instance Monoid (f p) => Monoid (Rec1 f p)
deriving newtype instance Semigroup (f p) => Semigroup (M1 i c f p)
deriving newtype instance Monoid (f p) => Monoid (M1 i c f p)
deriving newtype instance Semigroup (f (g p)) => Semigroup ((f :.: g) p)
deriving newtype instance Monoid (f (g p)) => Monoid ((f :.: g) p)

instance Applicative U1 where
  pure _ = U1
  _ <*> _ = U1

instance Applicative Par1 where
  pure = Par1
  Par1 f <*> Par1 a = Par1 (f a)

instance Monoid c => Applicative (K1 i c) where
  pure _ = K1 mempty
  K1 a <*> K1 b = K1 (a <> b)

instance (Applicative f, Applicative g) => Applicative (f :*: g) where
  pure a = pure a :*: pure a
  (f :*: g) <*> (a :*: b) = (f <*> a) :*: (g <*> b)

instance (Applicative f, Applicative g) => Applicative (f :.: g) where
  pure a = Comp1 (pure (pure a))
  Comp1 f <*> Comp1 a = Comp1 (fmap (<*>) f <*> a)

instance Alternative U1 where
  empty = U1
  _ <|> _ = U1

instance (Alternative f, Alternative g) => Alternative (f :*: g) where
  empty = empty :*: empty
  (a :*: b) <|> (c :*: d) = (a <|> c) :*: (b <|> d)

instance Monad U1 where
  _ >>= _ = U1

instance Monad Par1 where
  Par1 a >>= f = f a

instance (Monad f, Monad g) => Monad (f :*: g) where
  (a :*: b) >>= f = (a >>= \x -> case f x of left :*: _ -> left) :*: (b >>= \x -> case f x of _ :*: right -> right)

deriving newtype instance Applicative f => Applicative (Rec1 f)
deriving newtype instance Alternative f => Alternative (Rec1 f)
deriving newtype instance Monad f => Monad (Rec1 f)
deriving newtype instance Applicative f => Applicative (M1 i c f)
deriving newtype instance Alternative f => Alternative (M1 i c f)
deriving newtype instance Monad f => Monad (M1 i c f)

#if MIN_VERSION_base(4,17,0)
-- | To derive instances through.
newtype Generically a = Generically a

newtype Generically1 f a = Generically1 (f a)

instance (Generic a, Semigroup (Rep a ())) => Semigroup (Generically a) where
  Generically a <> Generically b = Generically (to (from a <> from b :: Rep a ()))

instance (Generic a, Monoid (Rep a ())) => Monoid (Generically a) where
  mempty = Generically (to (mempty :: Rep a ()))

instance (Generic1 f, Functor (Rep1 f)) => Functor (Generically1 f) where
  fmap f (Generically1 a) = Generically1 (to1 (fmap f (from1 a)))

instance (Generic1 f, Applicative (Rep1 f)) => Applicative (Generically1 f) where
  pure = Generically1 . to1 . pure
  Generically1 f <*> Generically1 a = Generically1 (to1 (from1 f <*> from1 a))
#endif

-- * Metadata

data Meta
  = MetaData Symbol Symbol Symbol Bool
  | MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data FixityI = PrefixI | InfixI Associativity Nat

data Fixity = Prefix | Infix Associativity Int
  deriving (Eq, Ord, Show)

data Associativity = LeftAssociative | RightAssociative | NotAssociative
  deriving (Eq, Ord, Show, Enum, Bounded)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Show, Enum, Bounded)

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Show, Enum, Bounded)

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Show, Enum, Bounded)

prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ precedence) = precedence

class Datatype (d :: Meta) where
  datatypeName, moduleName, packageName :: t d (f :: k -> Type) (a :: k) -> String
  isNewtype :: t d (f :: k -> Type) (a :: k) -> Bool
  isNewtype _ = False

class Constructor (c :: Meta) where
  conName :: t c (f :: k -> Type) (a :: k) -> String
  conFixity :: t c (f :: k -> Type) (a :: k) -> Fixity
  conFixity _ = Prefix
  conIsRecord :: t c (f :: k -> Type) (a :: k) -> Bool
  conIsRecord _ = False

class Selector (s :: Meta) where
  selName :: t s (f :: k -> Type) (a :: k) -> String
  selSourceUnpackedness :: t s (f :: k -> Type) (a :: k) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: k -> Type) (a :: k) -> SourceStrictness
  selDecidedStrictness :: t s (f :: k -> Type) (a :: k) -> DecidedStrictness

-- | The value that a promoted constructor stands for.
class Known (a :: k) where
  known :: Proxy a -> k

instance Known 'False where known _ = False
instance Known 'True where known _ = True
instance Known 'LeftAssociative where known _ = LeftAssociative
instance Known 'RightAssociative where known _ = RightAssociative
instance Known 'NotAssociative where known _ = NotAssociative
instance Known 'NoSourceUnpackedness where known _ = NoSourceUnpackedness
instance Known 'SourceNoUnpack where known _ = SourceNoUnpack
instance Known 'SourceUnpack where known _ = SourceUnpack
instance Known 'NoSourceStrictness where known _ = NoSourceStrictness
instance Known 'SourceLazy where known _ = SourceLazy
instance Known 'SourceStrict where known _ = SourceStrict
instance Known 'DecidedLazy where known _ = DecidedLazy
instance Known 'DecidedStrict where known _ = DecidedStrict
instance Known 'DecidedUnpack where known _ = DecidedUnpack

class KnownFixity (fixity :: FixityI) where
  knownFixity :: Proxy fixity -> Fixity

instance KnownFixity 'PrefixI where
  knownFixity _ = Prefix

instance (Known side, KnownNat precedence) => KnownFixity ('InfixI side precedence) where
  knownFixity _ = Infix (known (Proxy :: Proxy side)) (fromInteger (knownNatValue @precedence))

class KnownLabel (label :: Maybe Symbol) where
  knownLabel :: Proxy label -> String

instance KnownLabel 'Nothing where
  knownLabel _ = ""

instance KnownSymbol name => KnownLabel ('Just name) where
  knownLabel _ = knownSymbolValue @name

instance (KnownSymbol name, KnownSymbol home, KnownSymbol package, Known wraps)
  => Datatype ('MetaData name home package wraps) where
  datatypeName _ = knownSymbolValue @name
  moduleName _ = knownSymbolValue @home
  packageName _ = knownSymbolValue @package
  isNewtype _ = known (Proxy :: Proxy wraps)

instance (KnownSymbol name, KnownFixity fixity, Known record) => Constructor ('MetaCons name fixity record) where
  conName _ = knownSymbolValue @name
  conFixity _ = knownFixity (Proxy :: Proxy fixity)
  conIsRecord _ = known (Proxy :: Proxy record)

instance (KnownLabel label, Known unpacked, Known written, Known decided)
  => Selector ('MetaSel label unpacked written decided) where
  selName _ = knownLabel (Proxy :: Proxy label)
  selSourceUnpackedness _ = known (Proxy :: Proxy unpacked)
  selSourceStrictness _ = known (Proxy :: Proxy written)
  selDecidedStrictness _ = known (Proxy :: Proxy decided)

-- * The library's types

deriving instance Generic Void
deriving instance Generic ()
deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic All
deriving instance Generic Any
deriving instance Generic (Endo a)
deriving instance Generic (Semigroup.Arg a b)
deriving instance Generic (Proxy t)
deriving instance Generic (Either a b)
deriving instance Generic (Const a b)
deriving instance Generic (Compose f g a)
deriving instance Generic (Maybe a)
deriving instance Generic [a]
deriving instance Generic (NonEmpty a)
deriving instance Generic (Identity a)
deriving instance Generic (Down a)
deriving instance Generic (Dual a)
deriving instance Generic (Sum a)
deriving instance Generic (Product a)
deriving instance Generic (Monoid.First a)
deriving instance Generic (Monoid.Last a)
deriving instance Generic (Semigroup.First a)
deriving instance Generic (Semigroup.Last a)
deriving instance Generic (Min a)
deriving instance Generic (Max a)
deriving instance Generic (ZipList a)
deriving instance Generic (Monoid.Alt f a)
deriving instance Generic (Monoid.Ap f a)
deriving instance Generic (Solo a)
deriving instance Generic (U1 p)
deriving instance Generic (Par1 p)
deriving instance Generic (Rec1 f p)
deriving instance Generic (K1 i c p)
deriving instance Generic (M1 i c f p)
deriving instance Generic ((f :+: g) p)
deriving instance Generic ((f :*: g) p)
deriving instance Generic ((f :.: g) p)
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)
deriving instance Generic (a, b, c, d, e, f, g, h)
deriving instance Generic (a, b, c, d, e, f, g, h, i)
deriving instance Generic (a, b, c, d, e, f, g, h, i, j)
deriving instance Generic (a, b, c, d, e, f, g, h, i, j, k)
deriving instance Generic (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance Generic (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance Generic (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance Generic (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

deriving instance Generic1 Proxy
deriving instance Generic1 (Either a)
deriving instance Generic1 (Const a)
deriving instance Functor f => Generic1 (Compose f g)
deriving instance Generic1 Maybe
deriving instance Generic1 []
deriving instance Generic1 NonEmpty
deriving instance Generic1 Identity
deriving instance Generic1 Down
deriving instance Generic1 Dual
deriving instance Generic1 Sum
deriving instance Generic1 Product
deriving instance Generic1 Monoid.First
deriving instance Generic1 Monoid.Last
deriving instance Generic1 Semigroup.First
deriving instance Generic1 Semigroup.Last
deriving instance Generic1 Min
deriving instance Generic1 Max
deriving instance Generic1 ZipList
deriving instance Generic1 ((,) a)
deriving instance Generic1 ((,,) a b)
deriving instance Generic1 ((,,,) a b c)
deriving instance Generic1 ((,,,,) a b c d)
deriving instance Generic1 ((,,,,,) a b c d e)
deriving instance Generic1 ((,,,,,,) a b c d e f)
