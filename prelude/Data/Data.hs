{-# LANGUAGE RankNTypes #-}

-- | Generic traversal of values.
module Data.Data
  ( Data (..), DataType, DataRep (..), Constr, ConstrRep (..), ConIndex, Fixity (..), module Data.Typeable
  , algebraicType, mkDataType, mkIntType, mkFloatType, mkCharType, mkNoRepType, dataTypeName, dataTypeRep, isAlgType
  , dataTypeConstrs, indexConstr, maxConstrIndex, readConstr, mkConstr, mkIntegralConstr, mkRealConstr, mkCharConstr
  , constrType, constrRep, constrIndex, constrFields, constrFixity, showConstr, fromConstr, fromConstrB, fromConstrM
  , tyconUQname, tyconModule, isNorepType
  ) where

import Control.Monad
import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.Kind
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import Data.Maybe
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as Semigroup
import Data.Typeable
import Data.Void
import Data.Word
import GHC.Prim
import GHC.Real (Ratio (..))
import Numeric.Natural
import Prelude

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQl :: (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr :: (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQi :: Int -> (forall d. Data d => d -> u) -> a -> u
  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gfoldl _ start = start
  toConstr a = indexConstr (dataTypeOf a) (primTagOf a + 1)
  gmapT f a = runIdentity (gmapM (Identity . f) a)
  gmapQl combine start f a = foldl combine start (gmapQ f a)
  gmapQr combine end f a = foldr combine end (gmapQ f a)
  gmapQ f a = reverse (getConst (gfoldl (\(Const earlier) field -> Const (f field : earlier)) (\_ -> Const []) a))
  gmapQi position f a = gmapQ f a !! position
  gmapM f a = gfoldl (\built field -> built `ap` f field) return a
  dataCast1 _ = Nothing
  dataCast2 _ = Nothing
  {-# MINIMAL gunfold, dataTypeOf #-}

data DataType = DataType {dataTypeName :: String, dataTypeRep :: DataRep}
  deriving Show

data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep
  deriving (Eq, Show)

data Constr = Constr
  { constrRep :: ConstrRep, showConstr :: String, constrFields :: [String], constrFixity :: Fixity
  , constrType :: DataType
  }

data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
  deriving (Eq, Show)

-- | From 1.
type ConIndex = Int

data Fixity = Prefix | Infix
  deriving (Eq, Show)

instance Eq Constr where
  a == b = constrRep a == constrRep b

instance Show Constr where
  show = showConstr

-- | From a type's qualified name and, for each constructor, its name, its field labels and whether it is infix.
algebraicType :: String -> [(String, [String], Bool)] -> DataType
algebraicType name constructors = whole
 where
  whole = mkDataType name (zipWith describe [1 ..] constructors)
  describe position (text, labels, isInfix) =
    Constr (AlgConstr position) text labels (if isInfix then Infix else Prefix) whole

mkDataType :: String -> [Constr] -> DataType
mkDataType name = DataType name . AlgRep

mkIntType, mkFloatType, mkCharType, mkNoRepType :: String -> DataType
mkIntType name = DataType name IntRep
mkFloatType name = DataType name FloatRep
mkCharType name = DataType name CharRep
mkNoRepType name = DataType name NoRep

isAlgType :: DataType -> Bool
isAlgType (DataType _ (AlgRep _)) = True
isAlgType _ = False

isNorepType :: DataType -> Bool
isNorepType = (== NoRep) . dataTypeRep

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs (DataType _ (AlgRep constructors)) = constructors
dataTypeConstrs other = error ("Data.Data.dataTypeConstrs: " ++ dataTypeName other ++ " is not an algebraic data type")

indexConstr :: DataType -> ConIndex -> Constr
indexConstr whole position = dataTypeConstrs whole !! (position - 1)

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = length . dataTypeConstrs

readConstr :: DataType -> String -> Maybe Constr
readConstr whole name = find ((== name) . showConstr) (dataTypeConstrs whole)

mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr whole name labels fixity = Constr (AlgConstr (position + 1)) name labels fixity whole
 where
  position = fromJust (findIndex ((== name) . showConstr) (dataTypeConstrs whole))

mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkIntegralConstr whole a = Constr (IntConstr (toInteger a)) (show a) [] Prefix whole

mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
mkRealConstr whole a = Constr (FloatConstr (toRational a)) (show a) [] Prefix whole

mkCharConstr :: DataType -> Char -> Constr
mkCharConstr whole c = Constr (CharConstr c) (show c) [] Prefix whole

constrIndex :: Constr -> ConIndex
constrIndex constructor = case constrRep constructor of
  AlgConstr position -> position
  _ -> error "Data.Data.constrIndex: not an algebraic data type"

fromConstr :: Data a => Constr -> a
fromConstr = fromConstrB (error "Data.Data.fromConstr")

fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field = runIdentity . fromConstrM (Identity field)

fromConstrM :: forall m a. (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field = gunfold (\built -> built `ap` field) return

tyconUQname, tyconModule :: String -> String
tyconUQname = reverse . takeWhile (/= '.') . reverse
tyconModule = dropWhileEnd (== '.') . dropWhileEnd (/= '.')

literalOf :: Constr -> Rational
literalOf constructor = case constrRep constructor of
  IntConstr n -> fromInteger n
  FloatConstr r -> r
  CharConstr c -> toRational (fromEnum c)
  AlgConstr _ -> error ("Data.Data.gunfold: " ++ show constructor ++ " is no literal")

instance Data Integer where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Integer"

instance Data Natural where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Natural"

instance Data Int where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Int"

instance Data Int8 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Int8"

instance Data Int16 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Int16"

instance Data Int32 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Int32"

instance Data Int64 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Int64"

instance Data Word where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Word"

instance Data Word8 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Word8"

instance Data Word16 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Word16"

instance Data Word32 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Word32"

instance Data Word64 where
  gunfold _ start = start . truncate . literalOf
  toConstr a = mkIntegralConstr (dataTypeOf a) a
  dataTypeOf _ = mkIntType "Prelude.Word64"

instance Data Float where
  gunfold _ start = start . fromRational . literalOf
  toConstr a = mkRealConstr (dataTypeOf a) a
  dataTypeOf _ = mkFloatType "Prelude.Float"

instance Data Double where
  gunfold _ start = start . fromRational . literalOf
  toConstr a = mkRealConstr (dataTypeOf a) a
  dataTypeOf _ = mkFloatType "Prelude.Double"

instance Data Char where
  gunfold _ start = start . toEnum . truncate . literalOf
  toConstr a = mkCharConstr (dataTypeOf a) a
  dataTypeOf _ = mkCharType "Prelude.Char"

instance Data a => Data [a] where
  gfoldl _ start [] = start []
  gfoldl field start (a : as) = start (:) `field` a `field` as
  gunfold field start constructor = if constrIndex constructor == 1 then start [] else field (field (start (:)))
  dataTypeOf _ = algebraicType "Prelude.[]" [("[]", [], False), ("(:)", [], True)]

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data Void
deriving instance Data All
deriving instance Data Any
deriving instance Data a => Data (Proxy a)
deriving instance Data a => Data (Down a)
deriving instance Data a => Data (Dual a)
deriving instance Data a => Data (Sum a)
deriving instance Data a => Data (Product a)
deriving instance Data a => Data (First a)
deriving instance Data a => Data (Last a)
deriving instance Data a => Data (Semigroup.Min a)
deriving instance Data a => Data (Semigroup.Max a)
deriving instance (Data a, Typeable b) => Data (Const a (b :: Type))
deriving instance Data a => Data (Maybe a)
deriving instance Data a => Data (NonEmpty a)
deriving instance Data a => Data (Identity a)
deriving instance (Data a, Integral a) => Data (Ratio a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
deriving instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)
