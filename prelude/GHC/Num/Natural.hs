{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

module GHC.Num.Natural
  ( Natural (NS), naturalLog2, naturalLog2#, naturalLogBase, naturalLogBase#, naturalToWord, naturalFromWord
  , naturalIsZero, naturalPowMod
  ) where

import GHC.Natural
import GHC.Num.Integer
import Prelude

-- | A number that fits in a word.
pattern NS :: Word -> Natural
pattern NS word <- (naturalToWordMaybe -> Just word)
 where
  NS word = wordToNatural word

naturalLogBase, naturalLogBase# :: Natural -> Natural -> Word
naturalLogBase base n = integerLogBase (toInteger base) (toInteger n)
naturalLogBase# = naturalLogBase

naturalLog2, naturalLog2# :: Natural -> Word
naturalLog2 = naturalLogBase 2
naturalLog2# = naturalLog2

naturalFromWord :: Word -> Natural
naturalFromWord = wordToNatural

naturalIsZero :: Natural -> Bool
naturalIsZero = (== 0)

naturalPowMod :: Natural -> Natural -> Natural -> Natural
naturalPowMod = powModNatural
