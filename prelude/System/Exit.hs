-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import GHC.IO
import Prelude

data ExitCode = ExitSuccess | ExitFailure Int
  deriving stock (Eq, Ord, Show)

exitWith :: ExitCode -> IO a
exitFailure, exitSuccess :: IO a
die :: String -> IO a

exitWith = unavailable "exitWith"
exitFailure = unavailable "exitFailure"
exitSuccess = unavailable "exitSuccess"
die = unavailable "die"
