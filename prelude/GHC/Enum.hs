{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

module GHC.Enum (Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Number
import GHC.Prim
import GHC.Types

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ a = toEnum (fromEnum a + 1)
  pred a = toEnum (fromEnum a - 1)
  enumFrom a = map toEnum (enumFrom (fromEnum a))
  enumFromThen a b = map toEnum (enumFromThen (fromEnum a) (fromEnum b))
  enumFromTo a limit = map toEnum (enumFromTo (fromEnum a) (fromEnum limit))
  enumFromThenTo a b limit = map toEnum (enumFromThenTo (fromEnum a) (fromEnum b) (fromEnum limit))
  {-# MINIMAL toEnum, fromEnum #-}

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom a = enumFromTo a maxBound

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen a b = enumFromThenTo a b (if fromEnum b >= fromEnum a then maxBound else minBound)

-- | From a start by a step, up or down to a limit. It counts in 'Integer', so the last step cannot wrap around.
steps :: a -> Integer -> a -> [a]
steps start step limit = go (exact start)
 where
  go n = if passed n then [] else primConvert n : go (n + step)
  passed n = if step >= 0 then n > exact limit else n < exact limit

exact :: a -> Integer
exact = primConvert

instance Enum (Number a) where
  succ a = a + 1
  pred a = a - 1
  toEnum n = Number (primConvert n)
  fromEnum (Number a) = primConvert a
  enumFrom a = a `seq` (a : enumFrom (a + 1))
  enumFromThen (Number a) (Number b) = map fromInteger (iterate' (+ (exact b - exact a)) (exact a))
  enumFromTo (Number a) (Number limit) = map Number (steps a 1 limit)
  enumFromThenTo (Number a) (Number b) (Number limit) = map Number (steps a (exact b - exact a) limit)

deriving via Number Integer instance Enum Integer

instance Enum Natural where
  succ a = a + 1
  pred a = a - 1
  toEnum = primConvert
  fromEnum = primConvert
  enumFrom = iterate' (+ 1)
  enumFromThen a b = if b >= a then iterate' (+ (b - a)) a else enumFromThenTo a b 0
  enumFromTo a = steps a 1
  enumFromThenTo a b = steps a (exact b - exact a)

instance KnownNat width => Bounded (Machine width a) where
  minBound = case maxBound :: Machine width a of Machine greatest -> Machine (primNot greatest)
  maxBound = Machine (if exact ones < 0 then primNot signBit else ones)
   where
    ones, signBit :: a
    ones = primConvert (negate 1 :: Integer)
    signBit = primShiftLeft ones (primConvert (knownNatValue @width - 1))

instance KnownNat width => Enum (Machine width a) where
  succ word@(Machine a)
    | word == maxBound = error "Enum.succ: tried to take `succ' of maxBound"
    | otherwise = Machine (primAdd a (primConvert (1 :: Integer)))
  pred word@(Machine a)
    | word == minBound = error "Enum.pred: tried to take `pred' of minBound"
    | otherwise = Machine (primSubtract a (primConvert (1 :: Integer)))
  toEnum n = Machine (convertExactly "Enum.toEnum" n)
  fromEnum (Machine a) = convertExactly "Enum.fromEnum" a
  enumFrom = boundedEnumFrom
  enumFromThen first@(Machine a) second@(Machine b) =
    enumFromThenTo first second (if primLessOrEqual a b then maxBound else minBound)
  enumFromTo (Machine a) (Machine limit) = map Machine (steps a 1 limit)
  enumFromThenTo (Machine a) (Machine b) (Machine limit) = map Machine (steps a (exact b - exact a) limit)

convertExactly :: forall from to. String -> from -> to
convertExactly function a
  | exact converted == exact a = converted
  | otherwise = error (function ++ ": the value is outside the bounds of the result")
 where
  converted = primConvert a :: to

deriving via Machine 64 Int instance Bounded Int
deriving via Machine 8 Int8 instance Bounded Int8
deriving via Machine 16 Int16 instance Bounded Int16
deriving via Machine 32 Int32 instance Bounded Int32
deriving via Machine 64 Int64 instance Bounded Int64
deriving via Machine 64 Word instance Bounded Word
deriving via Machine 8 Word8 instance Bounded Word8
deriving via Machine 16 Word16 instance Bounded Word16
deriving via Machine 32 Word32 instance Bounded Word32
deriving via Machine 64 Word64 instance Bounded Word64

deriving via Machine 64 Int instance Enum Int
deriving via Machine 8 Int8 instance Enum Int8
deriving via Machine 16 Int16 instance Enum Int16
deriving via Machine 32 Int32 instance Enum Int32
deriving via Machine 64 Int64 instance Enum Int64
deriving via Machine 64 Word instance Enum Word
deriving via Machine 8 Word8 instance Enum Word8
deriving via Machine 16 Word16 instance Enum Word16
deriving via Machine 32 Word32 instance Enum Word32
deriving via Machine 64 Word64 instance Enum Word64

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  toEnum n = if n >= 0 && n <= ord maxBound then primConvert n else error "Prelude.chr: bad argument"
  fromEnum = ord
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

deriving instance Enum ()
deriving instance Bounded ()
deriving instance Enum Bool
deriving instance Bounded Bool
deriving instance Enum Ordering
deriving instance Bounded Ordering

deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g)
  => Bounded (a, b, c, d, e, f, g)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h)
  => Bounded (a, b, c, d, e, f, g, h)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i)
  => Bounded (a, b, c, d, e, f, g, h, i)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
      Bounded j)
  => Bounded (a, b, c, d, e, f, g, h, i, j)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
      Bounded j, Bounded k)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
      Bounded j, Bounded k, Bounded l)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
      Bounded j, Bounded k, Bounded l, Bounded m)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
      Bounded j, Bounded k, Bounded l, Bounded m, Bounded n)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i,
      Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
