-- | Text in lines that stay aligned when other text is put before them.
module Language.Haskell.TH.PprLib
  ( Doc, empty, isEmpty, text, char, int, integer, (<>), (<+>), ($$), hcat, hsep, sep, vcat, nest, punctuate
  , parens, brackets, braces, comma, semi, equals, dcolon, arrow, ($+$), cat, fsep, fcat, hang, ptext, float, double
  , rational, quotes, doubleQuotes, colon, space, lparen, rparen, lbrack, rbrack, lbrace, rbrace, pprName, pprName'
  ) where

import Language.Haskell.TH.Syntax (Name, NameIs, showName, showName')
import Prelude

infixr 6 <+>
infixl 5 $$, $+$

newtype Doc = Doc [String]

instance Show Doc where
  show (Doc []) = ""
  show (Doc rows) = foldr1 (\row rest -> row ++ '\n' : rest) rows

instance Semigroup Doc where
  Doc [] <> right = right
  left <> Doc [] = left
  Doc [row] <> Doc (first : rest) = Doc ((row ++ first) : map (map (const ' ') row ++) rest)
  Doc (row : rows) <> right = Doc [row] $$ (Doc rows <> right)

instance Monoid Doc where
  mempty = empty

empty, comma, semi, equals, dcolon, arrow :: Doc
empty = Doc []
comma = text ","
semi = text ";"
equals = text "="
dcolon = text "::"
arrow = text "->"

colon, space, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
colon = char ':'
space = char ' '
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

isEmpty :: Doc -> Bool
isEmpty (Doc rows) = null rows

text, ptext :: String -> Doc
text row = Doc [row]
ptext = text

char :: Char -> Doc
char c = text [c]

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

pprName :: Name -> Doc
pprName = text . showName

pprName' :: NameIs -> Name -> Doc
pprName' place = text . showName' place

(<+>), ($$), ($+$) :: Doc -> Doc -> Doc
left <+> right = if isEmpty left || isEmpty right then left <> right else left <> text " " <> right
Doc upper $$ Doc lower = Doc (upper ++ lower)
($+$) = ($$)

-- | No line is too long, so those that may break one never do.
hcat, cat, fcat, hsep, sep, fsep, vcat :: [Doc] -> Doc
cat = hcat
fcat = hcat
fsep = hsep
hcat = mconcat
hsep = foldr (<+>) empty
sep = hsep
vcat = foldr ($$) empty

nest :: Int -> Doc -> Doc
nest depth (Doc rows) = Doc (map (replicate depth ' ' ++) rows)

hang :: Doc -> Int -> Doc -> Doc
hang heading _ body = heading <+> body

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (item : rest@(_ : _)) = (item <> mark) : punctuate mark rest
punctuate _ items = items

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
quotes inner = char '\'' <> inner <> char '\''
doubleQuotes inner = char '"' <> inner <> char '"'
parens inner = char '(' <> inner <> char ')'
brackets inner = char '[' <> inner <> char ']'
braces inner = char '{' <> inner <> char '}'
