{-# LANGUAGE PatternSynonyms, PolyKinds #-}

-- | Hardware has no boxes, so each unboxed type is the boxed one.
module GHC.Unboxed where

import Data.Bits
import Data.Char
import Data.Kind
import Data.Proxy
import Data.Word
import GHC.Float
import GHC.Prim
import Prelude

infixl 7 *#, *##, /##
infixl 6 +#, -#, +##, -##
infix 4 ==#, /=#, <#, <=#, >#, >=#, ==##, /=##, <##, <=##, >##, >=##

-- | All types have one representation, so a kind forgets the one that it names.
data RuntimeRep = LiftedRep | UnliftedRep | IntRep | WordRep | FloatRep | DoubleRep

type TYPE (rep :: RuntimeRep) = Type

type Proxy# = Proxy

proxy# :: forall a. Proxy# a
proxy# = Proxy

type Int# = Int

pattern I# :: Int# -> Int
pattern I# a = a

type Word# = Word

pattern W# :: Word# -> Word
pattern W# a = a

type Char# = Char

pattern C# :: Char# -> Char
pattern C# a = a

type Float# = Float

pattern F# :: Float# -> Float
pattern F# a = a

type Double# = Double

pattern D# :: Double# -> Double
pattern D# a = a

dataToTag# :: a -> Int#
dataToTag# = primTagOf

tagToEnum# :: Int# -> a
tagToEnum# = primFromTag

isTrue# :: Int# -> Bool
isTrue# = (== 1)

asInt# :: (a -> a -> Bool) -> a -> a -> Int#
asInt# holds a b = fromEnum (holds a b)

(+#), (-#), (*#), (==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
(+#) = (+)
(-#) = (-)
(*#) = (*)
(==#) = asInt# (==)
(/=#) = asInt# (/=)
(<#) = asInt# (<)
(<=#) = asInt# (<=)
(>#) = asInt# (>)
(>=#) = asInt# (>=)

quotInt#, remInt#, andI#, orI#, xorI#, uncheckedIShiftL#, uncheckedIShiftRA# :: Int# -> Int# -> Int#
quotInt# = quot
remInt# = rem
andI# = (.&.)
orI# = (.|.)
xorI# = xor
uncheckedIShiftL# = shiftL
uncheckedIShiftRA# = shiftR

negateInt#, notI# :: Int# -> Int#
negateInt# = negate
notI# = complement

plusWord#, minusWord#, timesWord#, quotWord#, remWord#, and#, or#, xor# :: Word# -> Word# -> Word#
plusWord# = (+)
minusWord# = (-)
timesWord# = (*)
quotWord# = quot
remWord# = rem
and# = (.&.)
or# = (.|.)
xor# = xor

eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord# :: Word# -> Word# -> Int#
eqWord# = asInt# (==)
neWord# = asInt# (/=)
ltWord# = asInt# (<)
leWord# = asInt# (<=)
gtWord# = asInt# (>)
geWord# = asInt# (>=)

uncheckedShiftL#, uncheckedShiftRL# :: Word# -> Int# -> Word#
uncheckedShiftL# = shiftL
uncheckedShiftRL# = shiftR

not#, clz#, ctz#, popCnt#, byteSwap# :: Word# -> Word#
not# = complement
clz# = fromIntegral . countLeadingZeros
ctz# = fromIntegral . countTrailingZeros
popCnt# = fromIntegral . popCount
byteSwap# = fromIntegral . byteSwap64 . fromIntegral

eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar# :: Char# -> Char# -> Int#
eqChar# = asInt# (==)
neChar# = asInt# (/=)
ltChar# = asInt# (<)
leChar# = asInt# (<=)
gtChar# = asInt# (>)
geChar# = asInt# (>=)

(+##), (-##), (*##), (/##) :: Double# -> Double# -> Double#
(+##) = (+)
(-##) = (-)
(*##) = (*)
(/##) = (/)

(==##), (/=##), (<##), (<=##), (>##), (>=##) :: Double# -> Double# -> Int#
(==##) = asInt# (==)
(/=##) = asInt# (/=)
(<##) = asInt# (<)
(<=##) = asInt# (<=)
(>##) = asInt# (>)
(>=##) = asInt# (>=)

int2Word# :: Int# -> Word#
int2Word# = fromIntegral

word2Int# :: Word# -> Int#
word2Int# = fromIntegral

ord# :: Char# -> Int#
ord# = ord

chr# :: Int# -> Char#
chr# = chr

int2Double# :: Int# -> Double#
int2Double# = int2Double

double2Int# :: Double# -> Int#
double2Int# = double2Int
