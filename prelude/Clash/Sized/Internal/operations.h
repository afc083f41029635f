-- The operations that the internal modules of the sized numbers share, for the type NUMBER.

(+#), (-#), (*#), quot#, rem# :: KnownNat n => NUMBER n -> NUMBER n -> NUMBER n
(+#) = (+)
(-#) = (-)
(*#) = (*)
quot# = quot
rem# = rem

negate# :: KnownNat n => NUMBER n -> NUMBER n
negate# = negate

eq#, neq#, lt#, le#, gt#, ge# :: NUMBER n -> NUMBER n -> Bool
eq# = primEqual
neq# a b = not (primEqual a b)
lt# = primLess
le# = primLessOrEqual
gt# = flip primLess
ge# = flip primLessOrEqual

minBound#, maxBound# :: KnownNat n => NUMBER n
minBound# = minBound
maxBound# = maxBound

toInteger# :: NUMBER n -> Integer
toInteger# = primConvert

toEnum# :: KnownNat n => Int -> NUMBER n
toEnum# = toEnum

fromEnum# :: KnownNat n => NUMBER n -> Int
fromEnum# = fromEnum

enumFrom# :: KnownNat n => NUMBER n -> [NUMBER n]
enumFrom# = enumFrom

enumFromThen#, enumFromTo# :: KnownNat n => NUMBER n -> NUMBER n -> [NUMBER n]
enumFromThen# = enumFromThen
enumFromTo# = enumFromTo

enumFromThenTo# :: KnownNat n => NUMBER n -> NUMBER n -> NUMBER n -> [NUMBER n]
enumFromThenTo# = enumFromThenTo

plus#, minus# :: (KnownNat m, KnownNat n) => NUMBER m -> NUMBER n -> AResult (NUMBER m) (NUMBER n)
plus# = add
minus# = sub

times# :: (KnownNat m, KnownNat n) => NUMBER m -> NUMBER n -> MResult (NUMBER m) (NUMBER n)
times# = mul

#ifdef SIZE_IS_WIDTH
size# :: KnownNat n => NUMBER n -> Int
size# = finiteBitSize

and#, or#, xor# :: NUMBER n -> NUMBER n -> NUMBER n
and# = primAnd
or# = primOr
xor# = primXor

complement# :: KnownNat n => NUMBER n -> NUMBER n
complement# = complement

shiftL#, shiftR#, rotateL#, rotateR# :: KnownNat n => NUMBER n -> Int -> NUMBER n
shiftL# = shiftL
shiftR# = shiftR
rotateL# = rotateL
rotateR# = rotateR
#endif
