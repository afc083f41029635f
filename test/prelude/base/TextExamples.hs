module TextExamples where

import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import qualified Data.Text as Text
import Data.Word
import Prelude
import System.FilePath
import Text.Printf
import Text.Read

five :: Int
five = 5

-- >>> ("a\"b\\\n\1234\&5\SO\&H\DEL\0", '\'', '"', '\t', ["x"], (), [Just (-1)], Left 1 :: Either Int ())
-- ("a\"b\\\n\1234\&5\SO\&H\DEL\NUL",'\'','"','\t',["x"],(),[Just (-1)],Left 1)
-- >>> (Identity 1, Const 'a', Sum 1, First (Just 2), Down 3, Compose [Just 1], Any True)
-- (Identity 1,Const 'a',Sum {getSum = 1},First {getFirst = Just 2},Down 3,Compose [Just 1],Any {getAny = True})
-- >>> (read " 12 " :: Int, read "(-3)" :: Integer, read "0x1F" :: Word8, read "1.5e2" :: Double, read "'\\n'" :: Char)
-- (12,-3,31,150.0,'\n')
-- >>> (read "[1, 2]" :: [Int], read "\"a\\tb\"" :: String, read "(Just 1, Left True)" :: (Maybe Int, Either Bool ()))
-- ([1,2],"a\tb",(Just 1,Left True))
-- >>> (readMaybe "1.5" :: Maybe Int, readMaybe "" :: Maybe Int, readEither "1 2" :: Either String Int, lex " <= 3")
-- (Nothing,Nothing,Left "Prelude.read: no parse",[("<="," 3")])
-- >>> printf "%d|%5d|%-5d|%05d|%+d|%x|%#X|%08b" five five five (-five) five (51 * five) (51 * five) five :: String
-- "5|    5|5    |-0005|+5|ff|0XFF|00000101"
-- >>> printf "%s|%4s|%c|%.2f|%7.1f|%%" "ab" "cd" 'e' (3.14159 :: Double) (-2.55 :: Double) :: String
-- "ab|  cd|e|3.14|   -2.6|%"
-- >>> ("a" </> "b" <.> "v", takeDirectory "a/b/c.v", splitFileName "c.v", takeBaseName "a/b.c.d",
-- ...   takeExtension "a.b/c")
-- ("a/b.v","a/b",("./","c.v"),"b.c","")
-- >>> (Text.splitOn (Text.pack ", ") (Text.pack "a, b, "), Text.count (Text.pack "aa") (Text.pack "aaaaa"))
-- (["a","b",""],2)
