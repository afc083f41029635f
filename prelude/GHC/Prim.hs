{-# LANGUAGE AllowAmbiguousTypes, PolyKinds, RankNTypes #-}

-- | The primitives. Types are passed at run time, so a primitive reads widths and lengths from its type arguments.
-- A type variable named @num@, @from@, @to@, @hi@ or @lo@ must be a primitive number type of "GHC.Types".
module GHC.Prim where

import GHC.Types

infixr 0 `seq`

-- These three are no entries of the primitive table: the compiler turns them into casts and dictionaries.
foreign import prim "coerce" coerce :: forall (a :: Type) (b :: Type). Coercible a b => a -> b
foreign import prim "unsafeCoerce" unsafeCoerce :: forall (a :: Type) (b :: Type). a -> b
-- | Any module may import @withDictionary@ at a type of this form, for a class of one method and no superclass.
foreign import prim "withDictionary" withImplicit :: forall name a r. (IP name a => r) -> a -> r

-- * Evaluation

-- | Hardware ignores the first argument.
foreign import prim "seq" seq :: forall a b. a -> b -> b
-- | An evaluation prints the text as it stands. Hardware ignores it.
foreign import prim "trace" primTrace :: forall a. String -> a -> a
-- | An evaluation keeps the first argument for 'primNotes', unevaluated. Hardware ignores it.
foreign import prim "note" primNote :: forall a b. a -> b -> b
-- | Evaluates its argument, and gives the notes of this type so far, the latest first. Hardware has none.
foreign import prim "notes" primNotes :: forall a b. b -> [a]
-- | Stops an evaluation. In hardware, any value will do.
foreign import prim "error" primError :: forall a. String -> a
-- | An undefined value, which 'primIsUndefined' can detect. Of a number type, every bit is undefined.
foreign import prim "undefined" primUndefined :: forall a. String -> a
-- | Whether the value's outermost constructor is undefined, or any bit of a number. A wire is never undefined.
foreign import prim "isUndefined" primIsUndefined :: forall a. a -> Bool
-- | Stops the build with this message if the hardware needs it.
foreign import prim "compileError" primCompileError :: forall a. String -> a
-- | 'False' in hardware.
foreign import prim "isSimulation" primIsSimulation :: Bool
-- | The position of the value's constructor, from 0.
foreign import prim "tagOf" primTagOf :: forall a. a -> Int
-- | The constructor of an enumeration at a position. Undefined if there is none.
foreign import prim "fromTag" primFromTag :: forall a. Int -> a
-- | The contents of a file, named relative to the design.
foreign import prim "readFile" primReadFile :: String -> String

-- * Types as values

foreign import prim "natValue" primNatValue :: forall (n :: Nat). Integer
foreign import prim "symbolValue" primSymbolValue :: forall (s :: Symbol). String
foreign import prim "typeText" primTypeText :: forall k (a :: k). String
foreign import prim "withNat" primWithNat :: forall r. Integer -> (forall (n :: Nat). Proxy n -> r) -> r
foreign import prim "withSymbol" primWithSymbol :: forall r. String -> (forall (s :: Symbol). Proxy s -> r) -> r

-- * Numbers
-- A result wraps around in a word, is undefined outside the range of an 'Index' or 'Natural', and is exact in an
-- 'Integer'. One undefined bit makes a whole sum or comparison undefined; the other operations work bit by bit.

-- | Keeps the value as far as the result's type can: sign or zero extension, or the low bits. Also integer to float,
-- float to float, and float to integer (towards zero).
foreign import prim "convert" primConvert :: forall from to. from -> to
-- | Keeps the bits, between types of one width. Also to and from the IEEE 754 form of a float.
foreign import prim "reinterpret" primReinterpret :: forall from to. from -> to
foreign import prim "add" primAdd :: forall num. num -> num -> num
foreign import prim "subtract" primSubtract :: forall num. num -> num -> num
foreign import prim "multiply" primMultiply :: forall num. num -> num -> num
-- | The four divisions are undefined for a divisor of 0.
foreign import prim "quot" primQuot :: forall num. num -> num -> num
foreign import prim "rem" primRem :: forall num. num -> num -> num
foreign import prim "div" primDiv :: forall num. num -> num -> num
foreign import prim "mod" primMod :: forall num. num -> num -> num
foreign import prim "equal" primEqual :: forall num. num -> num -> Bool
foreign import prim "less" primLess :: forall num. num -> num -> Bool
foreign import prim "lessOrEqual" primLessOrEqual :: forall num. num -> num -> Bool
foreign import prim "and" primAnd :: forall num. num -> num -> num
foreign import prim "or" primOr :: forall num. num -> num -> num
foreign import prim "xor" primXor :: forall num. num -> num -> num
foreign import prim "not" primNot :: forall num. num -> num
-- | Undefined for a negative distance. To the right, a signed type fills with its sign.
foreign import prim "shiftLeft" primShiftLeft :: forall num. num -> Int -> num
foreign import prim "shiftRight" primShiftRight :: forall num. num -> Int -> num
foreign import prim "reduceAnd" primReduceAnd :: forall num. num -> Bit
foreign import prim "reduceOr" primReduceOr :: forall num. num -> Bit
foreign import prim "reduceXor" primReduceXor :: forall num. num -> Bit
-- | The widths of @hi@ and @lo@ add up to that of @to@.
foreign import prim "concat" primConcat :: forall hi lo to. hi -> lo -> to
-- | As many bits as @to@ has, from this position upwards. Bits beyond either end are undefined.
foreign import prim "slice" primSlice :: forall from to. from -> Int -> to
-- | Overwrites the bits from this position upwards. Undefined if they do not all lie within the number.
foreign import prim "setSlice" primSetSlice :: forall num from. num -> Int -> from -> num
-- | A one wherever a bit is undefined. A wire has none.
foreign import prim "undefinedBits" primUndefinedBits :: forall num. num -> num

-- | Floats are for compile time. By name: sqrt, exp, log, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh,
-- acosh, atanh, abs, negate.
foreign import prim "floatUnary" primFloatUnary :: forall num. String -> num -> num
-- | By name: divide, power, atan2.
foreign import prim "floatBinary" primFloatBinary :: forall num. String -> num -> num -> num
-- | The float nearest to a numerator over a denominator.
foreign import prim "floatFromRatio" primFloatFromRatio :: forall num. Integer -> Integer -> num
-- | The text that 'show' gives, for any number type. An undefined bit makes it undefined.
foreign import prim "showNumber" primShowNumber :: forall num. num -> String

-- * Vectors

-- | Each element is computed from its position when it is first needed, and only once.
foreign import prim "generate" primGenerate :: forall (n :: Nat) a. (Int -> a) -> Vec n a
-- | Undefined outside the vector.
foreign import prim "index" primIndex :: forall (n :: Nat) a. Vec n a -> Int -> a
-- | @m@ elements from a position that is known at compile time. It does not evaluate the vector until one is needed.
foreign import prim "subvector" primSubvector :: forall (n :: Nat) (m :: Nat) a. Vec n a -> Int -> Vec m a
-- | These three are as lazy as they would be over 'primGenerate', and save a sorting network a quarter of its calls.
foreign import prim "map" primMap :: forall (n :: Nat) a b. (a -> b) -> Vec n a -> Vec n b
foreign import prim "zipWith" primZipWith :: forall (n :: Nat) a b c. (a -> b -> c) -> Vec n a -> Vec n b -> Vec n c
-- | The first @k@ elements of the two in a row.
foreign import prim "append" primAppend :: forall (n :: Nat) (m :: Nat) (k :: Nat) a. Vec n a -> Vec m a -> Vec k a
-- | The bits of all elements, the first one's on top.
foreign import prim "concatAll" primConcatAll :: forall (n :: Nat) from to. Vec n from -> to

-- * Signals
-- All are lazy in their signals. The arguments that are no signals must be known at compile time.

foreign import prim "signalPure" primSignalPure :: forall (dom :: Symbol) a. a -> Signal dom a
foreign import prim "signalMap" primSignalMap :: forall (dom :: Symbol) a b. (a -> b) -> Signal dom a -> Signal dom b
foreign import prim "signalApply" primSignalApply
  :: forall (dom :: Symbol) a b. Signal dom (a -> b) -> Signal dom a -> Signal dom b
-- | In each cycle, that cycle's value of the inner signal.
foreign import prim "signalJoin" primSignalJoin :: forall (dom :: Symbol) a. Signal dom (Signal dom a) -> Signal dom a
-- | A wire between two domains, given their periods.
foreign import prim "resample" primResample
  :: forall (source :: Symbol) (target :: Symbol) a. Integer -> Integer -> Signal source a -> Signal target a
-- | A free-running clock, for simulation.
foreign import prim "clock" primClock :: forall (dom :: Symbol). Clock dom

-- | A reset that is never asserted and an enable that is always high leave no trace in the hardware.
foreign import prim "register" primRegister
  :: forall (dom :: Symbol) a
   . Clock dom
  -> Bool             -- whether the rising edge is the active one
  -> Bool             -- whether the reset is asynchronous
  -> Bool             -- the level at which the reset is asserted
  -> Signal dom Bool  -- reset
  -> Signal dom Bool  -- enable
  -> a                -- value at power-up, which may be undefined
  -> a                -- value under reset
  -> Signal dom a
  -> Signal dom a

-- | Reads take a cycle and give the word from before a write. The first output is undefined. With a write enable
-- that is always low it is a ROM.
foreign import prim "blockRam" primBlockRam
  :: forall (dom :: Symbol) (n :: Nat) a
   . Clock dom
  -> Bool             -- whether the rising edge is the active one
  -> Vec n a          -- contents at power-up, which may be undefined
  -> Signal dom Bool  -- read enable: while it is low the output holds
  -> Signal dom Int   -- read address
  -> Signal dom Bool  -- write enable
  -> Signal dom Int   -- write address
  -> Signal dom a     -- word to write
  -> Signal dom a

-- | Reads are combinational, and the contents start undefined.
foreign import prim "asyncRam" primAsyncRam
  :: forall (dom :: Symbol) (n :: Nat) a
   . Clock dom
  -> Bool             -- whether the rising edge is the active one
  -> Signal dom Int   -- read address
  -> Signal dom Bool  -- write enable
  -> Signal dom Int   -- write address
  -> Signal dom a     -- word to write
  -> Signal dom a
