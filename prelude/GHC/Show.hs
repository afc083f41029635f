{-# LANGUAGE DerivingVia, StandaloneDeriving #-}

module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showSpace, showCommaSpace, showList__
  , showLitChar, showLitString, intToDigit, asciiTab, appPrec, appPrec1, showsUnaryWith
  ) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Number
import GHC.Prim
import GHC.Types

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ a rest = show a ++ rest
  show a = shows a ""
  showList = showList__ shows
  {-# MINIMAL showsPrec | show #-}

-- | The precedence of an application, and that of its arguments.
appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11

shows :: Show a => a -> ShowS
shows = showsPrec 0

showChar :: Char -> ShowS
showChar = (:)

showString :: String -> ShowS
showString = (++)

showParen :: Bool -> ShowS -> ShowS
showParen needed inner = if needed then showChar '(' . inner . showChar ')' else inner

-- | A constructor and its one field.
showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith showField name precedence a =
  showParen (precedence > appPrec) (showString name . showSpace . showField appPrec1 a)

showSpace, showCommaSpace :: ShowS
showSpace = showChar ' '
showCommaSpace = showString ", "

showList__ :: (a -> ShowS) -> [a] -> ShowS
showList__ showItem items = showChar '[' . withCommas (map showItem items) . showChar ']'

withCommas :: [ShowS] -> ShowS
withCommas [] = id
withCommas (first : others) = first . foldr (\item rest -> showChar ',' . item . rest) id others

intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n < 10 = primConvert (ord '0' + n)
  | n >= 10 && n < 16 = primConvert (ord 'a' + n - 10)
  | otherwise = error "Char.intToDigit: not a digit"

-- | The names of the characters up to the space.
asciiTab :: [String]
asciiTab =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI"
  , "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP"
  ]

showLitChar :: Char -> ShowS
showLitChar c rest
  | c == '\\' = "\\\\" ++ rest
  | c >= ' ' && c < '\DEL' = c : rest
  | c == '\DEL' = "\\DEL" ++ rest
  | c > '\DEL' = '\\' : shows (ord c) (apartFrom (\next -> next >= '0' && next <= '9'))
  | c >= '\a' && c <= '\r' = '\\' : "abtnvfr" !! (ord c - ord '\a') : rest
  | c == '\SO' = "\\SO" ++ apartFrom (== 'H')
  | otherwise = '\\' : asciiTab !! ord c ++ rest
 where
  apartFrom continuesEscape = if any continuesEscape (take 1 rest) then "\\&" ++ rest else rest

showLitString :: String -> ShowS
showLitString text rest = foldr (\c -> if c == '"' then showString "\\\"" else showLitChar c) rest text

instance Show Char where
  showsPrec _ '\'' = showString "'\\''"
  showsPrec _ c = showChar '\'' . showLitChar c . showChar '\''
  showList text = showChar '"' . showLitString text . showChar '"'

instance Show a => Show [a] where
  showsPrec _ = showList

instance Show (Number a) where
  showsPrec precedence (Number a) = showParen (precedence > 6 && head text == '-') (showString text)
   where
    text = primShowNumber a

deriving via Number Integer instance Show Integer
deriving via Number Natural instance Show Natural
deriving via Number Double instance Show Double
deriving via Number Float instance Show Float
deriving via Number Int instance Show Int
deriving via Number Int8 instance Show Int8
deriving via Number Int16 instance Show Int16
deriving via Number Int32 instance Show Int32
deriving via Number Int64 instance Show Int64
deriving via Number Word instance Show Word
deriving via Number Word8 instance Show Word8
deriving via Number Word16 instance Show Word16
deriving via Number Word32 instance Show Word32
deriving via Number Word64 instance Show Word64

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)

instance Show () where
  show () = "()"

showTuple :: [ShowS] -> ShowS
showTuple = showParen True . withCommas

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple [shows a, shows b]

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple [shows a, shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple [shows a, shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple [shows a, shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
  => Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
  => Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
  => Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m,
      Show n)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m, shows n]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m,
      Show n, Show o)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m, shows n, shows o]
