{-# LANGUAGE DerivingVia, PolyKinds, StandaloneDeriving #-}

-- | Equality and order.
module GHC.Classes (Eq (..), Ord (..), IP (..), (&&), (||), not) where

import GHC.Number
import GHC.Prim
import GHC.Types

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||

(&&) :: Bool -> Bool -> Bool
True && b = b
False && _ = False

(||) :: Bool -> Bool -> Bool
True || _ = True
False || b = b

not :: Bool -> Bool
not True = False
not False = True

class Eq a where
  (==), (/=) :: a -> a -> Bool
  a == b = not (a /= b)
  a /= b = not (a == b)
  {-# MINIMAL (==) | (/=) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare a b = if a == b then EQ else if a <= b then LT else GT
  a < b = case compare a b of { LT -> True; _ -> False }
  a <= b = case compare a b of { GT -> False; _ -> True }
  a > b = case compare a b of { GT -> True; _ -> False }
  a >= b = case compare a b of { LT -> False; _ -> True }
  max a b = if a <= b then b else a
  min a b = if a <= b then a else b
  {-# MINIMAL compare | (<=) #-}

instance Eq (Number a) where
  Number a == Number b = primEqual a b

instance Ord (Number a) where
  compare a b = if a < b then LT else if a == b then EQ else GT
  Number a < Number b = primLess a b
  Number a <= Number b = primLessOrEqual a b
  Number a > Number b = primLess b a
  Number a >= Number b = primLessOrEqual b a

instance Eq (Machine width a) where
  Machine a == Machine b = primEqual a b

deriving via Number Integer instance Eq Integer
deriving via Number Natural instance Eq Natural
deriving via Number Char instance Eq Char
deriving via Number Double instance Eq Double
deriving via Number Float instance Eq Float
deriving via Number Int instance Eq Int
deriving via Number Int8 instance Eq Int8
deriving via Number Int16 instance Eq Int16
deriving via Number Int32 instance Eq Int32
deriving via Number Int64 instance Eq Int64
deriving via Number Word instance Eq Word
deriving via Number Word8 instance Eq Word8
deriving via Number Word16 instance Eq Word16
deriving via Number Word32 instance Eq Word32
deriving via Number Word64 instance Eq Word64

deriving via Number Integer instance Ord Integer
deriving via Number Natural instance Ord Natural
deriving via Number Char instance Ord Char
deriving via Number Double instance Ord Double
deriving via Number Float instance Ord Float
deriving via Number Int instance Ord Int
deriving via Number Int8 instance Ord Int8
deriving via Number Int16 instance Ord Int16
deriving via Number Int32 instance Ord Int32
deriving via Number Int64 instance Ord Int64
deriving via Number Word instance Ord Word
deriving via Number Word8 instance Ord Word8
deriving via Number Word16 instance Ord Word16
deriving via Number Word32 instance Ord Word32
deriving via Number Word64 instance Ord Word64

instance Eq a => Eq [a] where
  [] == [] = True
  (a : as) == (b : bs) = a == b && as == bs
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] (_ : _) = LT
  compare (_ : _) [] = GT
  compare (a : as) (b : bs) = case compare a b of
    EQ -> compare as bs
    unequal -> unequal

instance Eq (Proxy t) where
  _ == _ = True

instance Ord (Proxy t) where
  compare _ _ = EQ

deriving instance Eq ()
deriving instance Ord ()
deriving instance Eq Bool
deriving instance Ord Bool
deriving instance Eq Ordering
deriving instance Ord Ordering

deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) => Eq (a, b, c, d, e, f, g, h, i)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) => Eq (a, b, c, d, e, f, g, h, i, j)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k)
  => Eq (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) => Ord (a, b, c, d, e, f, g, h)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) => Ord (a, b, c, d, e, f, g, h, i)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j)
  => Ord (a, b, c, d, e, f, g, h, i, j)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
  => Ord (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n,
      Ord o)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
