module GHC.Integer.Logarithms (integerLogBase#, integerLog2#, wordLog2#) where

import GHC.Num.Integer (integerLogBase)
import GHC.Unboxed
import Prelude

integerLogBase# :: Integer -> Integer -> Int#
integerLogBase# base = fromIntegral . integerLogBase base

integerLog2# :: Integer -> Int#
integerLog2# = integerLogBase# 2

wordLog2# :: Word# -> Int#
wordLog2# = integerLog2# . toInteger
