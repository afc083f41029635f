-- | Tidying a string that was written inside indented code.
module Data.String.Interpolate.Util (unindent) where

import Data.Char (isSpace)
import Prelude

-- | Drops an empty first line, the spaces of a blank last line, and the indentation that all other lines share.
unindent :: String -> String
unindent text = concatMap (drop shared) (trimmed (terminated text))
  where
    shared = minimum (maxBound : [length (takeWhile (== ' ') line) | line <- terminated text, not (all isSpace line)])
      `min` length text
    trimmed ("\n" : rest) = ending rest
    trimmed rest = ending rest
    ending rest = [if all (== ' ') line then "" else if all isSpace line then padded line else line | line <- rest]
    padded line = replicate (shared - length line + 1) ' ' ++ line

-- | The lines with their line breaks.
terminated :: String -> [String]
terminated "" = []
terminated text = (line ++ take 1 rest) : terminated (drop 1 rest)
  where (line, rest) = break (== '\n') text
