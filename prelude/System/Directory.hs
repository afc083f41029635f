-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module System.Directory (listDirectory, doesFileExist, doesDirectoryExist, getCurrentDirectory) where

import GHC.IO
import Prelude

listDirectory :: FilePath -> IO [FilePath]
doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
getCurrentDirectory :: IO FilePath

listDirectory = unavailable "listDirectory"
doesFileExist = unavailable "doesFileExist"
doesDirectoryExist = unavailable "doesDirectoryExist"
getCurrentDirectory = unavailable "getCurrentDirectory"
