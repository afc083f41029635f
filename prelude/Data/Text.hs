{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Text for names and messages at compile time, held as a list of characters.
module Data.Text
  ( Text, pack, unpack, empty, singleton, null, length, append, concat, intercalate, map, filter, reverse, take, drop
  , toUpper, toLower, strip, lines, words, unlines, unwords, isPrefixOf, isSuffixOf, isInfixOf, splitOn, count, replace
  ) where

import qualified Data.Char as Char
import Data.Function (on)
import qualified Data.List as List
import Data.String (IsString)
import Prelude hiding (concat, drop, filter, length, lines, map, null, reverse, take, unlines, unwords, words)

newtype Text = Text String
  deriving newtype (Eq, Ord, Show, Semigroup, Monoid, IsString)

pack :: String -> Text
pack = Text

unpack :: Text -> String
unpack (Text text) = text

asString :: (String -> String) -> Text -> Text
asString f = pack . f . unpack

empty :: Text
empty = mempty

singleton :: Char -> Text
singleton c = pack [c]

null :: Text -> Bool
null = List.null . unpack

length :: Text -> Int
length = List.length . unpack

append :: Text -> Text -> Text
append = (<>)

concat, unlines, unwords :: [Text] -> Text
concat = mconcat
unlines = pack . List.unlines . fmap unpack
unwords = pack . List.unwords . fmap unpack

intercalate :: Text -> [Text] -> Text
intercalate separator = concat . List.intersperse separator

map :: (Char -> Char) -> Text -> Text
map = asString . fmap

filter :: (Char -> Bool) -> Text -> Text
filter = asString . List.filter

take, drop :: Int -> Text -> Text
take = asString . List.take
drop = asString . List.drop

reverse, toUpper, toLower, strip :: Text -> Text
reverse = asString List.reverse
toUpper = map Char.toUpper
toLower = map Char.toLower
strip = asString (List.dropWhileEnd Char.isSpace . dropWhile Char.isSpace)

lines, words :: Text -> [Text]
lines = fmap pack . List.lines . unpack
words = fmap pack . List.words . unpack

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf = List.isPrefixOf `on` unpack
isSuffixOf = List.isSuffixOf `on` unpack
isInfixOf = List.isInfixOf `on` unpack

splitOn :: Text -> Text -> [Text]
splitOn separator text
  | null separator = error "Data.Text.splitOn: empty input"
  | otherwise = case List.findIndex (List.isPrefixOf (unpack separator)) (List.tails (unpack text)) of
      Nothing -> [text]
      Just position -> take position text : splitOn separator (drop (position + length separator) text)

count :: Text -> Text -> Int
count needle text = List.length (splitOn needle text) - 1

replace :: Text -> Text -> Text -> Text
replace needle replacement = intercalate replacement . splitOn needle
