{-# LANGUAGE PatternSynonyms, PolyKinds #-}

-- | Hardware has no boxes, so each unboxed type is the boxed one.
module GHC.Unboxed where

import Data.Bits
import Data.Proxy
import GHC.Prim
import Prelude

infixl 7 *#
infixl 6 +#, -#
infix 4 ==#, /=#, <#, <=#, >#, >=#

type Int# = Int
type Word# = Word
type Proxy# = Proxy

proxy# :: forall a. Proxy# a
proxy# = Proxy

pattern I# :: Int# -> Int
pattern I# a = a

pattern W# :: Word# -> Word
pattern W# a = a

dataToTag# :: a -> Int#
dataToTag# = primTagOf

tagToEnum# :: Int# -> a
tagToEnum# = primFromTag

isTrue# :: Int# -> Bool
isTrue# = (== 1)

(+#), (-#), (*#), (==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
a +# b = a + b
a -# b = a - b
a *# b = a * b
a ==# b = fromEnum (a == b)
a /=# b = fromEnum (a /= b)
a <# b = fromEnum (a < b)
a <=# b = fromEnum (a <= b)
a ># b = fromEnum (a > b)
a >=# b = fromEnum (a >= b)

and#, or#, xor# :: Word# -> Word# -> Word#
and# = (.&.)
or# = (.|.)
xor# = xor

not#, clz#, ctz#, popCnt# :: Word# -> Word#
not# = complement
clz# = fromIntegral . countLeadingZeros
ctz# = fromIntegral . countTrailingZeros
popCnt# = fromIntegral . popCount

int2Word# :: Int# -> Word#
int2Word# = fromIntegral

word2Int# :: Word# -> Int#
word2Int# = fromIntegral
