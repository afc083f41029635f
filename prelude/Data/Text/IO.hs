module Data.Text.IO (readFile, writeFile, putStr, putStrLn) where

import Data.Text (Text, pack, unpack)
import GHC.Base
import System.IO (FilePath, IO)
import qualified System.IO as IO

readFile :: FilePath -> IO Text
readFile = fmap pack . IO.readFile

writeFile :: FilePath -> Text -> IO ()
writeFile path = IO.writeFile path . unpack

putStr, putStrLn :: Text -> IO ()
putStr = IO.putStr . unpack
putStrLn = IO.putStrLn . unpack
