-- | The names of console and file actions. "GHC.IO" says what becomes of them.
module System.IO
  ( IO, FilePath, Handle, IOMode (..), BufferMode (..), stdin, stdout, stderr, putChar, putStr, putStrLn, print
  , getChar, getLine, getContents, interact, readFile, writeFile, appendFile, readIO, readLn
  , withFile, hClose, hFlush, hSetBuffering, hPutStr, hPutStrLn, hPrint, hGetLine, hPutChar, hGetChar
  , hGetContents, hIsEOF, isEOF, hReady, readFile', openFile, openBinaryFile, withBinaryFile, hFileSize, hSetEcho
  , hSetBinaryMode, TextEncoding, utf8, latin1, hSetEncoding
  ) where

import GHC.Base
import GHC.IO
import GHC.Num (Integer)
import GHC.Prim (primReadFile)
import GHC.Read
import GHC.Show

data Handle = StandardInput | StandardOutput | StandardError
  deriving Eq

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Show)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Show)

stdin, stdout, stderr :: Handle
stdin = StandardInput
stdout = StandardOutput
stderr = StandardError

putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
print :: Show a => a -> IO ()
getChar :: IO Char
getLine, getContents :: IO String
interact :: (String -> String) -> IO ()
readFile :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
hClose, hFlush :: Handle -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPrint :: Show a => Handle -> a -> IO ()
hGetLine :: Handle -> IO String

putChar c = putStr [c]
putStr = printed
putStrLn text = putStr (text ++ "\n")
print = putStrLn . show
getChar = unavailable "getChar"
getLine = unavailable "getLine"
getContents = unavailable "getContents"
interact = unavailable "interact"
readFile path = let text = primReadFile path in text `seq` Performed text
writeFile = unavailable "writeFile"
appendFile = unavailable "appendFile"
readIO = unavailable "readIO"
readLn = unavailable "readLn"
withFile = unavailable "withFile"
hClose = unavailable "hClose"
hFlush _ = pure ()
hSetBuffering _ _ = pure ()
hPutStr handle = if handle == stdin then unavailable "hPutStr" else putStr
hPutStrLn handle text = hPutStr handle (text ++ "\n")
hPrint handle = hPutStrLn handle . show
hGetLine = unavailable "hGetLine"

data TextEncoding = Utf8 | Latin1

utf8, latin1 :: TextEncoding
utf8 = Utf8
latin1 = Latin1

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = hPutStr handle [c]

readFile' :: FilePath -> IO String
readFile' = readFile

hGetChar :: Handle -> IO Char
hGetContents :: Handle -> IO String
hIsEOF, hReady :: Handle -> IO Bool
isEOF :: IO Bool
openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
hFileSize :: Handle -> IO Integer
hSetEcho, hSetBinaryMode :: Handle -> Bool -> IO ()
hSetEncoding :: Handle -> TextEncoding -> IO ()

hGetChar = unavailable "hGetChar"
hGetContents = unavailable "hGetContents"
hIsEOF = unavailable "hIsEOF"
hReady = unavailable "hReady"
isEOF = unavailable "isEOF"
openFile = unavailable "openFile"
openBinaryFile = unavailable "openBinaryFile"
withBinaryFile = unavailable "withBinaryFile"
hFileSize = unavailable "hFileSize"
hSetEcho = unavailable "hSetEcho"
hSetBinaryMode = unavailable "hSetBinaryMode"
hSetEncoding = unavailable "hSetEncoding"
