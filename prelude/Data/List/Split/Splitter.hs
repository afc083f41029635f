-- | Ways to split a list, made of a delimiter and of changes to what is kept.
module Data.List.Split.Splitter
  ( Splitter, split, oneOf, onSublist, whenElt, dropDelims, keepDelimsL, keepDelimsR, condense, dropInitBlank
  , dropFinalBlank, dropInnerBlanks, dropBlanks, startsWith, startsWithOneOf, endsWith, endsWithOneOf
  ) where

import Prelude

data Delimiters = Apart | Dropped | WithNext | WithPrevious

data InnerBlanks = Kept | Removed | Condensed

data Splitter a = Splitter
  { tests :: [a -> Bool], delimiters :: Delimiters, innerBlanks :: InnerBlanks, keepsFirstBlank, keepsLastBlank :: Bool }

data Chunk a = Piece [a] | Delimiter [a]

split :: Splitter a -> [a] -> [[a]]
split Splitter {tests = wanted, delimiters = kept, innerBlanks = inner, keepsFirstBlank = first, keepsLastBlank = final} =
  trim first . reverse . trim final . reverse . place kept . close inner . cut []
 where
  cut before rest
    | null rest = [Piece (reverse before)]
    | null wanted = Piece [] : concat [[Delimiter [], Piece [a]] | a <- rest]
    | length found == length wanted && and (zipWith id wanted found) =
        Piece (reverse before) : Delimiter found : cut [] after
    | otherwise = cut (take 1 rest ++ before) (drop 1 rest)
   where
    (found, after) = splitAt (length wanted) rest
  trim False ([] : rest) = rest
  trim _ pieces = pieces

close :: InnerBlanks -> [Chunk a] -> [Chunk a]
close Condensed (Delimiter a : Piece [] : Delimiter b : rest) = close Condensed (Delimiter (a ++ b) : rest)
close Removed (Delimiter a : Piece [] : rest@(_ : _)) = Delimiter a : close Removed rest
close how (chunk : rest) = chunk : close how rest
close _ [] = []

place :: Delimiters -> [Chunk a] -> [[a]]
place Dropped (Delimiter _ : rest) = place Dropped rest
place WithNext (Delimiter a : Piece b : rest) = (a ++ b) : place WithNext rest
place WithPrevious (Piece a : Delimiter b : rest) = (a ++ b) : place WithPrevious rest
place how (Delimiter a : rest) = a : place how rest
place how (Piece a : rest) = a : place how rest
place _ [] = []

whenElt :: (a -> Bool) -> Splitter a
whenElt test = Splitter [test] Apart Kept True True

oneOf, onSublist, startsWith, startsWithOneOf, endsWith, endsWithOneOf :: Eq a => [a] -> Splitter a
oneOf elements = whenElt (`elem` elements)
onSublist sublist = Splitter (map (==) sublist) Apart Kept True True
startsWith = dropInitBlank . keepDelimsL . onSublist
startsWithOneOf = dropInitBlank . keepDelimsL . oneOf
endsWith = dropFinalBlank . keepDelimsR . onSublist
endsWithOneOf = dropFinalBlank . keepDelimsR . oneOf

dropDelims, keepDelimsL, keepDelimsR, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks
  :: Splitter a -> Splitter a
dropDelims how = how {delimiters = Dropped}
keepDelimsL how = how {delimiters = WithNext}
keepDelimsR how = how {delimiters = WithPrevious}
condense how = how {innerBlanks = Condensed}
dropInitBlank how = how {keepsFirstBlank = False}
dropFinalBlank how = how {keepsLastBlank = False}
dropInnerBlanks how = how {innerBlanks = Removed}
dropBlanks = dropInitBlank . dropFinalBlank . condense
