module Data.Text.IO (readFile, writeFile, appendFile, putStr, putStrLn, hPutStr, hPutStrLn) where

import Data.Text (Text, pack, unpack)
import GHC.Base
import System.IO (FilePath, IO)
import qualified System.IO as IO

readFile :: FilePath -> IO Text
readFile = fmap pack . IO.readFile

writeFile, appendFile :: FilePath -> Text -> IO ()
appendFile path = IO.appendFile path . unpack
writeFile path = IO.writeFile path . unpack

putStr, putStrLn :: Text -> IO ()
putStr = IO.putStr . unpack
putStrLn = IO.putStrLn . unpack

hPutStr, hPutStrLn :: IO.Handle -> Text -> IO ()
hPutStr handle = IO.hPutStr handle . unpack
hPutStrLn handle = IO.hPutStrLn handle . unpack
