-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module System.Directory (listDirectory, getDirectoryContents, doesFileExist, doesDirectoryExist, getCurrentDirectory) where

import GHC.IO
import Prelude

listDirectory, getDirectoryContents :: FilePath -> IO [FilePath]
doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
getCurrentDirectory :: IO FilePath

listDirectory = unavailable "listDirectory"
getDirectoryContents = unavailable "getDirectoryContents"
doesFileExist = unavailable "doesFileExist"
doesDirectoryExist = unavailable "doesDirectoryExist"
getCurrentDirectory = unavailable "getCurrentDirectory"
