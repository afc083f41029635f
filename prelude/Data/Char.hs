module Data.Char
  ( Char, module GHC.Unicode, isLetter, digitToInt, intToDigit, ord, chr, showLitChar, readLitChar, lexLitChar
  ) where

import GHC.Base
import GHC.Enum
import GHC.Show
import GHC.Tokens
import GHC.Unicode

chr :: Int -> Char
chr = toEnum

isLetter :: Char -> Bool
isLetter = isAlpha
