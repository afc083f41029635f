module Data.Version (Version (..), makeVersion, showVersion, parseVersion) where

import Data.Char
import Data.List
import GHC.Generics (Generic)
import Prelude
import Text.ParserCombinators.ReadP

data Version = Version {versionBranch :: [Int], versionTags :: [String]}
  deriving stock (Show, Read, Generic)

instance Eq Version where
  Version a tags == Version b others = a == b && sort tags == sort others

instance Ord Version where
  compare a b = compare (versionBranch a) (versionBranch b)

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []

showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "-" (intercalate "." (map show branch) : tags)

parseVersion :: ReadP Version
parseVersion = Version <$> sepBy1 (read <$> munch1 isDigit) (char '.') <*> many (char '-' *> munch1 isAlphaNum)
