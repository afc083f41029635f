-- | Names for a file's @main@. "GHC.IO" says what becomes of them.
module System.Environment (getArgs, getProgName, getEnv, lookupEnv, setEnv, withArgs) where

import GHC.IO
import Prelude

getArgs :: IO [String]
getProgName :: IO String
getEnv :: String -> IO String
lookupEnv :: String -> IO (Maybe String)
setEnv :: String -> String -> IO ()
withArgs :: [String] -> IO a -> IO a

getArgs = unavailable "getArgs"
getProgName = unavailable "getProgName"
getEnv = unavailable "getEnv"
lookupEnv = unavailable "lookupEnv"
setEnv = unavailable "setEnv"
withArgs = unavailable "withArgs"
