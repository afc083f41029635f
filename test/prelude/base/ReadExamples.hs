module ReadExamples where

import Data.Char
import Data.Fixed
import Data.Functor.Classes
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
import Data.Ratio
import Data.Version
import Numeric
import Prelude
import Text.ParserCombinators.ReadP as P
import Text.Printf
import Text.Read as R

data Tree = Leaf Int | Tree :^: Tree
  deriving Show

infixr 5 :^:

instance Read Tree where
  readPrec = parens (leaf R.+++ fork)
   where
    leaf = prec 10 (do { Ident "Leaf" <- lexP; Leaf <$> step readPrec })
    fork = prec 5 (do { left <- step readPrec; Symbol ":^:" <- lexP; (left :^:) <$> step readPrec })
  readListPrec = readListPrecDefault

newtype Volts = Volts Int

instance PrintfArg Volts where
  formatArg (Volts n) field = formatString (show n ++ "V") (vFmt 's' field)

number :: ReadP Int
number = read <$> munch1 isDigit

-- >>> (read " [Leaf 1 :^: (Leaf (-2)), ((Leaf 0x10))]" :: [Tree], readMaybe "Just Leaf 1" :: Maybe (Maybe Tree))
-- ([Leaf 1 :^: Leaf (-2),Leaf 16],Nothing)
-- >>> readPrec_to_S (sequence (replicate 7 lexP)) 0 "a_1 -> 'x' \"s\\n\" +* ("
-- [([Ident "a_1",Punc "->",Char 'x',String "s\n",Symbol "+*",Punc "(",EOF],"")]
-- >>> read "(1 % 2,1 :| [2],Identity 'a',Sum {getSum = 3},())" :: (Rational, NonEmpty Int, Identity Char, Sum Int, ())
-- (1 % 2,1 :| [2],Identity 'a',Sum {getSum = 3},())
-- >>> (readP_to_S (many (char 'a')) "aab", readP_to_S (string "ab" P.+++ string "a") "abc")
-- ([("","aab"),("a","ab"),("aa","b")],[("a","bc"),("ab","c")])
-- >>> (readP_to_S (string "ab" P.<++ string "a") "abc", readP_to_S (gather (sepBy1 number (char ','))) "1,23")
-- ([("ab","c")],[(("1",[1]),",23"),(("1,23",[1,23]),"")])
-- >>> [readP_to_S (chain number ((-) <$ char '-') <* eof) "9-4-2" | chain <- [chainl1, chainr1]]
-- [[(3,"")],[(7,"")]]
-- >>> (readP_to_S (manyTill P.get (string "--")) "a--b--", readP_to_S (count 2 (skipSpaces >> number)) " 1 2 3")
-- ([("a","b--")],[([1,2]," 3")])
-- >>> [showVersion version | (version, _) <- readP_to_S parseVersion "1.10-rc"]
-- ["1","1.10","1.10-rc"]
-- >>> (readsPrec1 0 "Just 1" :: [(Maybe Int, String)], readsPrec2 0 "(1,'a')" :: [((Int, Char), String)])
-- ([(Just 1,"")],[((1,'a'),"")])
-- >>> map generalCategory "aÉλ中\x301٣€ \x2028\xad\x1F600\xE000\x10FFFF"
-- [LowercaseLetter,UppercaseLetter,LowercaseLetter,OtherLetter,NonSpacingMark,DecimalNumber,CurrencySymbol,Space,LineSeparator,Format,OtherSymbol,PrivateUse,NotAssigned]
-- >>> (map toUpper "aéÿµßλςǆᾳā", map toLower "AÉΛǅİĀ", map toTitle "aǆǄ")
-- ("A\201\376\924\223\923\931\452\8124\256","a\233\955\454i\257","A\453\453")
-- >>> [filter holds "aÉªλΛǅ中\x301٣Ⅳ€—\x2003\x200b" | holds <- [isUpper, isLower, isAlpha, isNumber, isSymbol, isPrint]]
-- ["\201\923\453","a\955","a\201\170\955\923\453\20013","\1635\8547","\8364","a\201\170\955\923\453\20013\769\1635\8547\8364\8212\8195"]
-- >>> [length (filter holds ['\0' .. '\x17f']) | holds <- [isAlphaNum, isPunctuation, isSymbol, isSeparator, isMark]]
-- [261,30,25,2,0]
-- >>> [showEFloat digits x "" | digits <- [Nothing, Just 2], x <- [0, 1234.5, 9.999, 1.0e-3 :: Double]]
-- ["0.0e0","1.2345e3","9.999e0","1.0e-3","0.00e0","1.23e3","1.00e1","1.00e-3"]
-- >>> [showFFloat digits x "" | digits <- [Nothing, Just 0, Just 2], x <- [0, 2.5, 0.125, 1e21, 1.5e-3 :: Double]]
-- ["0.0","2.5","0.125","1000000000000000000000.0","0.0015","0","2","0","1000000000000000000000","0","0.00","2.50","0.12","1000000000000000000000.00","0.00"]
-- >>> ([showGFloat (Just 1) x "" | x <- [0.05, 12.34, 1e7 :: Float]], showFFloatAlt (Just 0) (12 :: Double) "")
-- (["5.0e-2","12.3","1.0e7"],"12.")
-- >>> (floatToDigits 10 (0.1 :: Float), floatToDigits 2 (6.5 :: Double), floatToDigits 10 (5e-324 :: Double))
-- (([1],0),([1,1,0,1],3),([5],-323))
-- >>> printf "%e %.2E %8.3f|%-4v|%*d %hhx %c %05.3d" (1234.5 :: Double) (0.5 :: Float) (pi :: Double) (Volts 5)
-- ...   (4 :: Int) (7 :: Int) (-1 :: Int) (65 :: Int) (7 :: Int) :: String
-- "1.2345e3 5.00E-1    3.142|5V  |   7 ff A   007"
-- >>> [printf "%g|%.2g|%v" x x x :: String | x <- [0, 0.05, 1.5, 1234.5678, 1e7, 1.5e12 :: Double]]
-- ["0.0|0.00|0.0","5.0e-2|5.00e-2|5.0e-2","1.5|1.50|1.5","1234.5678|1234.57|1234.5678","1.0e7|1.00e7|1.0e7","1.5e12|1.50e12|1.5e12"]
-- >>> (3.14159 :: Centi, Just (-1.5 * 1.25 :: Deci), 1 / 3 :: Milli, showFixed True (2.5 :: Micro)
-- ... , read "-1.25" :: Centi)
-- (3.14,Just (-1.8),0.333,"2.5",-1.25)
-- >>> (mod' (-7.5) (2 :: Double), divMod' 7.5 (2 :: Rational) :: (Int, Rational), truncate (-2.5 :: Deci) :: Int)
-- (0.5,(3,3 % 2),-2)
-- >>> (0.375 :: Fixed 8, succ 1 :: Centi, 7 :: Uni)
-- (0.4,1.01,7.0)
