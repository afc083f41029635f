module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..), FieldFormatter, FieldFormat (..)
  , FormatAdjustment (..), FormatSign (..), ModifierParser, FormatParse (..), vFmt
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat, errorBadFormat, perror
  ) where

import Data.Char
import Data.List
import Data.Maybe
import GHC.Prim
import GHC.Types
import Numeric
import Prelude
import System.IO

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth, fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type FieldFormatter = FieldFormat -> ShowS

type ModifierParser = String -> FormatParse

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ = withModifiers []
  {-# MINIMAL formatArg #-}

withModifiers :: String -> ModifierParser
withModifiers letters text = case span (`elem` letters) text of
  (modifiers, letter : rest) -> FormatParse modifiers letter rest
  _ -> perror "formatting string ended prematurely"

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

instance PrintfArg Integer where { formatArg = formatInteger; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Natural where { formatArg = formatInteger . toInteger; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Int where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Int8 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Int16 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Int32 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Int64 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Word where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Word8 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Word16 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Word32 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Word64 where { formatArg = formatInt; parseFormat _ = withModifiers "hlL" }
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Double where formatArg = formatRealFloat
instance PrintfArg Char where formatArg = formatChar
instance IsChar a => PrintfArg [a] where formatArg = formatString
instance PrintfArg (Unsigned n) where formatArg = formatInteger . primConvert
instance PrintfArg (Index n) where formatArg = formatInteger . primConvert
instance KnownNat n => PrintfArg (Signed n) where
  formatArg = formatWhole (Just (2 ^ knownNatValue @n)) . primConvert

data Argument = forall a. PrintfArg a => Argument a

class PrintfType r where
  -- | The arguments so far, the last one first.
  collect :: String -> [Argument] -> r

instance IsChar c => PrintfType [c] where
  collect format = map fromChar . render format . reverse

instance a ~ () => PrintfType (IO a) where
  collect = collectFor stdout

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format earlier a = collect format (Argument a : earlier)

class HPrintfType r where
  collectFor :: Handle -> String -> [Argument] -> r

instance a ~ () => HPrintfType (IO a) where
  collectFor handle format = hPutStr handle . collect format

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle format earlier a = collectFor handle format (Argument a : earlier)

printf :: PrintfType r => String -> r
printf format = collect format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = collectFor handle format []

perror :: String -> a
perror = error . ("printf: " ++)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

render :: String -> [Argument] -> String
render [] [] = []
render [] _ = perror "formatting string ended prematurely"
render ('%' : '%' : format) arguments = '%' : render format arguments
render ('%' : format) arguments = case remaining of
  [] -> perror "argument list ended prematurely"
  Argument a : others -> case parseFormat a afterPrecision of
    FormatParse modifiers letter rest ->
      let field = FieldFormat (abs <$> width) precision adjustment sign ('#' `elem` flags) modifiers letter
       in formatArg a field (render rest others)
 where
  (flags, afterFlags) = span (`elem` "-+0# ") format
  (width, afterWidth, unused) = number afterFlags arguments
  (precision, afterPrecision, remaining) = case afterWidth of
    '.' : text -> number (if "*" `isPrefixOf` text then text else '0' : text) unused
    _ -> (Nothing, afterWidth, unused)
  adjustment = listToMaybe ([LeftAdjust | '-' `elem` flags || any (< 0) width] ++ [ZeroPad | '0' `elem` flags])
  sign = listToMaybe ([SignPlus | '+' `elem` flags] ++ [SignSpace | ' ' `elem` flags])
render (c : format) arguments = c : render format arguments

-- | Digits, or a star that takes an argument.
number :: String -> [Argument] -> (Maybe Int, String, [Argument])
number ('*' : rest) (Argument a : others) =
  (Just (read (formatArg a (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
number text arguments = case readDec text of
  [(value, rest)] -> (Just value, rest, arguments)
  _ -> (Nothing, text, arguments)

-- | Gives the letter that @%v@ stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter field = if fmtChar field == 'v' then field {fmtChar = letter} else field

formatChar :: Char -> FieldFormatter
formatChar c = formatWhole Nothing (toInteger (ord c)) . vFmt 'c'

formatString :: IsChar a => [a] -> FieldFormatter
formatString text field = case fmtChar (vFmt 's' field) of
  's' -> padded field "" (map toChar (maybe id take (fmtPrecision field) text))
  letter -> errorBadFormat letter

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt a = formatWhole (Just (value maxBound - value minBound + 1)) (value a)
 where
  value = toInteger . (`asTypeOf` a)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | An unsigned conversion wraps a negative number around the count of its type's values.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole count n field
  | letter == 'c' = padded field "" [chr (fromInteger n)]
  | letter `elem` "di" = padded spaced (signOf field (n < 0)) (atLeast (show (abs n)))
  | Just (base, prefix) <- lookup letter bases =
      let digits = showIntAtBase base intToDigit (if n < 0 then maybe n (n `mod`) modulus else n) ""
       in padded spaced (if fmtAlternate field then prefix else "") (atLeast (inCaseOf letter digits))
  | otherwise = errorBadFormat letter
 where
  letter = fmtChar (vFmt 'd' field)
  bases = [('u', (10, "")), ('o', (8, "0")), ('x', (16, "0x")), ('X', (16, "0X")), ('b', (2, "0b"))]
  sizes = [("hh", 2 ^ 8), ("h", 2 ^ 16), ("l", 2 ^ 32), ("ll", 2 ^ 64), ("L", 2 ^ 64)]
  modulus = maybe count Just (lookup (fmtModifiers field) sizes)
  atLeast digits = replicate (fromMaybe 0 (fmtPrecision field) - length digits) '0' ++ digits
  -- A precision brings zeros of its own.
  spaced = case (fmtAdjust field, fmtPrecision field) of
    (Just ZeroPad, Just _) -> field {fmtAdjust = Nothing}
    _ -> field

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat a field = padded field (signOf field (a < 0 || isNegativeZero a)) (inCaseOf letter digits)
 where
  letter = fmtChar (vFmt 'g' field)
  size = abs a
  digits = case toLower letter of
    'f' -> (if fmtAlternate field then showFFloatAlt else showFFloat) (fmtPrecision field) size ""
    'e' -> showEFloat (fmtPrecision field) size ""
    'g' -> generally (fmtPrecision field) size
    _ -> errorBadFormat letter

generally :: RealFloat a => Maybe Int -> a -> String
generally precision a = (if a /= 0 && (a < 0.1 || a >= 1e7) then showEFloat else showFFloat) precision a ""

inCaseOf :: Char -> String -> String
inCaseOf letter = if isUpper letter then map toUpper else id

signOf :: FieldFormat -> Bool -> String
signOf _ True = "-"
signOf field False = case fmtSign field of
  Nothing -> ""
  Just SignPlus -> "+"
  Just SignSpace -> " "

-- | Zeros go after the sign or prefix.
padded :: FieldFormat -> String -> String -> ShowS
padded field prefix body = showString $ case fmtAdjust field of
  Nothing -> filler ' ' ++ prefix ++ body
  Just LeftAdjust -> prefix ++ body ++ filler ' '
  Just ZeroPad -> prefix ++ filler '0' ++ body
 where
  filler = replicate (fromMaybe 0 (fmtWidth field) - length prefix - length body)
