-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module System.FilePath.Glob (Pattern, compile, globDir1) where

import Data.String (IsString (..))
import GHC.IO
import Prelude

newtype Pattern = Pattern String

instance IsString Pattern where
  fromString = compile

compile :: String -> Pattern
compile = Pattern

globDir1 :: Pattern -> FilePath -> IO [FilePath]
globDir1 = unavailable "globDir1"
