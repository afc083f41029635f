{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Text for names and messages at compile time, held as a list of characters.
module Data.Text
  ( Text, pack, unpack, empty, singleton, cons, snoc, uncons, unsnoc, head, last, tail, init, index, null, length
  , append, concat, concatMap, intercalate, intersperse, map, filter, partition, find, findIndex, elem, any, all
  , foldl, foldl', foldr, reverse, replicate, take, takeEnd, drop, dropEnd, takeWhile, takeWhileEnd, dropWhile
  , dropWhileEnd, dropAround, splitAt, span, break, breakOn, breakOnEnd, group, groupBy, inits, tails, toUpper, toLower
  , strip, stripStart, stripEnd, stripPrefix, stripSuffix, justifyLeft, justifyRight, center, lines, words, unlines
  , unwords, isPrefixOf, isSuffixOf, isInfixOf, split, splitOn, chunksOf, count, replace, zip, copy
  , zipWith, maximum, minimum, foldl1, foldr1, scanl, mapAccumL, mapAccumR, unfoldr, transpose, toTitle, commonPrefixes
  ) where

import Control.DeepSeq (NFData)
import qualified Data.Char as Char
import Data.Coerce (coerce)
import Data.Data (Data)
import Data.Function (on)
import qualified Data.List as List
import qualified Data.List.Extra as List
import Data.String (IsString)
import Language.Haskell.TH.Syntax (Lift (..), liftString)
import Prelude
  ( Bool, Char, Eq (..), Int, Maybe (..), Monoid (..), Ord, Read, Semigroup (..), Show, String, div, fmap, uncurry, (-)
  , (.)
  )
import Text.Printf (PrintfArg)

newtype Text = Text String
  deriving stock Data
  deriving newtype (Eq, Ord, Show, Read, Semigroup, Monoid, IsString, NFData, PrintfArg)

instance Lift Text where
  lift (Text text) = [| pack $(liftString text) |]

pack :: String -> Text
pack = Text

unpack :: Text -> String
unpack (Text text) = text

asString :: (String -> String) -> Text -> Text
asString = coerce

inTwo :: (String -> (String, String)) -> Text -> (Text, Text)
inTwo = coerce

inPieces :: (String -> [String]) -> Text -> [Text]
inPieces = coerce

-- * Characters

empty :: Text
empty = mempty

singleton :: Char -> Text
singleton c = pack [c]

cons :: Char -> Text -> Text
cons c = asString (c :)

snoc :: Text -> Char -> Text
snoc text c = text <> singleton c

uncons :: Text -> Maybe (Char, Text)
uncons = fmap (fmap pack) . List.uncons . unpack

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = fmap (\(rest, final) -> (pack rest, final)) . List.unsnoc . unpack

head, last :: Text -> Char
head = List.head . unpack
last = List.last . unpack

index :: Text -> Int -> Char
index = (List.!!) . unpack

null :: Text -> Bool
null = List.null . unpack

length :: Text -> Int
length = List.length . unpack

elem :: Char -> Text -> Bool
elem c = List.elem c . unpack

any, all :: (Char -> Bool) -> Text -> Bool
any holds = List.any holds . unpack
all holds = List.all holds . unpack

find :: (Char -> Bool) -> Text -> Maybe Char
find holds = List.find holds . unpack

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex holds = List.findIndex holds . unpack

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f start = List.foldl f start . unpack
foldl' f start = List.foldl' f start . unpack

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f end = List.foldr f end . unpack

zip :: Text -> Text -> [(Char, Char)]
zip = List.zip `on` unpack

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f = coerce (List.zipWith f)

maximum, minimum :: Text -> Char
maximum = List.maximum . unpack
minimum = List.minimum . unpack

foldl1, foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f = List.foldl1 f . unpack
foldr1 f = List.foldr1 f . unpack

scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f = asString . List.scanl f

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f start = fmap pack . List.mapAccumL f start . unpack
mapAccumR f start = fmap pack . List.mapAccumR f start . unpack

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr step = pack . List.unfoldr step

-- * Whole texts

transpose :: [Text] -> [Text]
transpose = fmap pack . List.transpose . fmap unpack

toTitle :: Text -> Text
toTitle = concat . fmap title . groupBy ((==) `on` Char.isSpace)
 where
  title word = case break Char.isLetter word of (before, rest) -> before <> toUpper (take 1 rest) <> toLower (drop 1 rest)

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes a b = case List.length (List.takeWhile (uncurry (==)) (zip a b)) of
  0 -> Nothing
  shared -> Just (take shared a, drop shared a, drop shared b)

append :: Text -> Text -> Text
append = (<>)

concat, unlines, unwords :: [Text] -> Text
concat = mconcat
unlines = coerce List.unlines
unwords = coerce List.unwords

concatMap :: (Char -> Text) -> Text -> Text
concatMap f = concat . fmap f . unpack

intercalate :: Text -> [Text] -> Text
intercalate separator = concat . List.intersperse separator

intersperse :: Char -> Text -> Text
intersperse = asString . List.intersperse

map :: (Char -> Char) -> Text -> Text
map = asString . fmap

tail, init, reverse, copy, toUpper, toLower, strip, stripStart, stripEnd :: Text -> Text
tail = asString List.tail
init = asString List.init
reverse = asString List.reverse
copy text = text
toUpper = map Char.toUpper
toLower = map Char.toLower
strip = asString List.trim
stripStart = asString List.trimStart
stripEnd = asString List.trimEnd

replicate, take, takeEnd, drop, dropEnd :: Int -> Text -> Text
replicate times = concat . List.replicate times
take = asString . List.take
takeEnd = asString . List.takeEnd
drop = asString . List.drop
dropEnd = asString . List.dropEnd

filter, takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
filter = asString . List.filter
takeWhile = asString . List.takeWhile
takeWhileEnd = asString . List.takeWhileEnd
dropWhile = asString . List.dropWhile
dropWhileEnd = asString . List.dropWhileEnd
dropAround holds = dropWhileEnd holds . dropWhile holds

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width filler text = text <> replicate (width - length text) (singleton filler)
justifyRight width filler = reverse . justifyLeft width filler . reverse
center width filler text = justifyRight width filler (text <> replicate ((width - length text) `div` 2) (singleton filler))

-- * Pieces

splitAt :: Int -> Text -> (Text, Text)
splitAt = inTwo . List.splitAt

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span = inTwo . List.span
break = inTwo . List.break
partition = inTwo . List.partition

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn = inTwo . List.breakOn . unpack
breakOnEnd = inTwo . List.breakOnEnd . unpack

lines, words, group, inits, tails :: Text -> [Text]
lines = inPieces List.lines
words = inPieces List.words
group = inPieces List.group
inits = inPieces List.inits
tails = inPieces List.tails

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = inPieces . List.groupBy

split :: (Char -> Bool) -> Text -> [Text]
split = inPieces . List.split

splitOn :: Text -> Text -> [Text]
splitOn = inPieces . List.splitOn . unpack

chunksOf :: Int -> Text -> [Text]
chunksOf = inPieces . List.chunksOf

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf = List.isPrefixOf `on` unpack
isSuffixOf = List.isSuffixOf `on` unpack
isInfixOf = List.isInfixOf `on` unpack

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix prefix = fmap pack . List.stripPrefix (unpack prefix) . unpack
stripSuffix suffix = fmap pack . List.stripSuffix (unpack suffix) . unpack

count :: Text -> Text -> Int
count needle text = List.length (splitOn needle text) - 1

replace :: Text -> Text -> Text -> Text
replace needle replacement = intercalate replacement . splitOn needle
