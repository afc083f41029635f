-- | The conversions @c d i u o x X b f s v@, with the flags @- + 0 #@ and space, a width and a precision.
module Text.Printf (printf, PrintfType, PrintfArg) where

import Data.Bits
import Data.Char
import Data.Int
import Data.Maybe
import Data.Word
import GHC.Prim
import GHC.Types
import Numeric
import Prelude

-- | A whole number comes with its width, by which an unsigned conversion wraps a negative one.
data Argument = Whole (Maybe Int) Integer | Decimal (Maybe Int -> String) | Character Char | Characters String

class PrintfArg a where
  argument :: a -> Argument

whole :: (Bits a, Integral a) => a -> Argument
whole a = Whole (bitSizeMaybe a) (toInteger a)

instance PrintfArg Integer where argument = whole
instance PrintfArg Natural where argument = whole
instance PrintfArg Int where argument = whole
instance PrintfArg Int8 where argument = whole
instance PrintfArg Int16 where argument = whole
instance PrintfArg Int32 where argument = whole
instance PrintfArg Int64 where argument = whole
instance PrintfArg Word where argument = whole
instance PrintfArg Word8 where argument = whole
instance PrintfArg Word16 where argument = whole
instance PrintfArg Word32 where argument = whole
instance PrintfArg Word64 where argument = whole
instance PrintfArg Float where argument a = Decimal (\decimals -> showFFloat decimals a "")
instance PrintfArg Double where argument a = Decimal (\decimals -> showFFloat decimals a "")
instance KnownNat n => PrintfArg (Signed n) where
  argument a = Whole (Just (fromInteger (knownNatValue @n))) (primConvert a)
instance PrintfArg (Unsigned n) where argument = Whole Nothing . primConvert
instance PrintfArg (Index n) where argument = Whole Nothing . primConvert
instance PrintfArg Char where argument = Character
instance a ~ Char => PrintfArg [a] where argument = Characters

class PrintfType r where
  -- | The arguments so far, the last one first.
  collect :: String -> [Argument] -> r

instance a ~ Char => PrintfType [a] where
  collect format = render format . reverse

instance a ~ () => PrintfType (IO a) where
  collect format = putStr . collect format

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format earlier a = collect format (argument a : earlier)

printf :: PrintfType r => String -> r
printf format = collect format []

render :: String -> [Argument] -> String
render [] [] = []
render [] _ = error "printf: formatting string ended prematurely"
render ('%' : '%' : format) arguments = '%' : render format arguments
render ('%' : _) [] = error "printf: argument list ended prematurely"
render ('%' : format) (next : arguments) = case afterPrecision of
  [] -> error "printf: argument list ended prematurely"
  letter : rest -> pad flags (fromMaybe 0 width) (convert flags precision letter next) ++ render rest arguments
 where
  (flags, afterFlags) = span (`elem` "-+0# ") format
  (width, afterWidth) = number afterFlags
  (precision, afterPrecision) = case afterWidth of
    '.' : digits -> number ('0' : digits)
    _ -> (Nothing, afterWidth)
render (c : format) arguments = c : render format arguments

number :: String -> (Maybe Int, String)
number text = head ([(Just value, rest) | (value, rest) <- readDec text] ++ [(Nothing, text)])

-- | A sign or prefix, which zeros go after, and the rest.
convert :: String -> Maybe Int -> Char -> Argument -> (String, String)
convert flags precision letter given = case given of
  Character c | letter `elem` "cv" -> ("", [c])
  Characters text | letter `elem` "sv" -> ("", maybe id take precision text)
  Decimal text | letter `elem` "fF" -> signed (text precision)
  Whole _ n | letter `elem` "div" -> fmap atLeast (signed (show n))
  Whole width n | Just (base, prefix) <- lookup letter bases ->
    let digits = showIntAtBase base intToDigit (maybe n ((n `mod`) . bit) width) ""
     in (if '#' `elem` flags then prefix else "", atLeast (if letter == 'X' then map toUpper digits else digits))
  _ -> error ("printf: bad formatting char " ++ show letter)
 where
  bases = [('u', (10, "")), ('o', (8, "0")), ('x', (16, "0x")), ('X', (16, "0X")), ('b', (2, "0b"))]
  atLeast digits = replicate (fromMaybe 0 precision - length digits) '0' ++ digits
  signed ('-' : digits) = ("-", digits)
  signed digits = (take 1 (filter (`elem` flags) "+ "), digits)

pad :: String -> Int -> (String, String) -> String
pad flags width (prefix, body)
  | '-' `elem` flags = prefix ++ body ++ filler ' '
  | '0' `elem` flags = prefix ++ filler '0' ++ body
  | otherwise = filler ' ' ++ prefix ++ body
 where
  filler = replicate (width - length prefix - length body)
