{-# LANGUAGE GADTs #-}

-- Type-level numbers and strings as values.
module PromotedExamples where

import Clash.Prelude
import Data.Proxy

first :: forall n a. (1 <= n) => Vec n a -> a
first = leToPlus @1 @n head

remaining :: forall n. (KnownNat n, 2 <= n) => SNat n -> Integer
remaining _ = leToPlusKN @2 @n (natToInteger @(n - 2))

depth :: UNat n -> Int
depth UZero = 0
depth (USucc n) = 1 + depth n

-- >>> (d0, d1024, SNat @1025, Just (SNat @2000), snatProxy (Proxy @3), withSNat @4 show, SSymbol @"a", ssymbolToString (ssymbolProxy (Proxy @"b")))
-- (d0,d1024,SNat @1025,Just (SNat @2000),d3,"d4",SSymbol @"a","b")
-- >>> (natToInteger @3, natToNatural @4, natToNum @5 @(Unsigned 2), snatToInteger d6, snatToNatural d7, snatToNum @Double d8)
-- (3,4,1,6,7,8.0)
-- >>> (addSNat d2 d3, subSNat d5 d2, mulSNat d2 d3, powSNat d2 d5, pow2SNat d3, divSNat d7 d2, modSNat d7 d2, d1 `addSNat` d2 `mulSNat` d3)
-- (d5,d3,d6,d32,d8,d3,d1,d7)
-- >>> (succSNat d1, predSNat d1, minSNat d1 d2, maxSNat d1 d2, flogBaseSNat d2 d9, clogBaseSNat d2 d9, logBaseSNat d3 d9)
-- (d2,d0,d1,d2,d3,d4,d2)
-- >>> (compareSNat d1 d2, compareSNat d2 d2, compareSNat d3 d2, first ('a' :> 'b' :> Nil), remaining d7)
-- (SNatLE,SNatLE,SNatGT,'a',5)
-- >>> let { a = toUNat d3; b = toUNat d2 } in ([depth a, depth (addUNat a b), depth (mulUNat a b), depth (powUNat a b)], predUNat a, subUNat a b, fromUNat a)
-- ([3,5,6,9],u2,u1,d3)
-- >>> let { a = toBNat d6; b = toBNat d2 } in (showBNat a, addBNat a b, mulBNat a b, powBNat a b, succBNat a, predBNat a, fromBNat a)
-- ("0b110",b8,b12,b36,b7,b5,d6)
-- >>> (div2BNat (toBNat d6), div2Sub1BNat (toBNat d7), log2BNat (toBNat d8), showBNat (stripZeros (B1 (B0 BT))))
-- (b3,b3,b3,"0b1")
