-- | Text in lines that stay aligned when other text is put before them.
module Language.Haskell.TH.PprLib
  ( Doc, empty, isEmpty, text, char, int, integer, (<>), (<+>), ($$), hcat, hsep, sep, vcat, nest, punctuate
  , parens, brackets, braces, comma, semi, equals, dcolon, arrow
  ) where

import Prelude

infixr 6 <+>
infixl 5 $$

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

isEmpty :: Doc -> Bool
isEmpty (Doc rows) = null rows

text :: String -> Doc
text row = Doc [row]

char :: Char -> Doc
char c = text [c]

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

(<+>), ($$) :: Doc -> Doc -> Doc
left <+> right = if isEmpty left || isEmpty right then left <> right else left <> text " " <> right
Doc upper $$ Doc lower = Doc (upper ++ lower)

hcat, hsep, sep, vcat :: [Doc] -> Doc
hcat = mconcat
hsep = foldr (<+>) empty
sep = hsep
vcat = foldr ($$) empty

nest :: Int -> Doc -> Doc
nest depth (Doc rows) = Doc (map (replicate depth ' ' ++) rows)

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (item : rest@(_ : _)) = (item <> mark) : punctuate mark rest
punctuate _ items = items

parens, brackets, braces :: Doc -> Doc
parens inner = char '(' <> inner <> char ')'
brackets inner = char '[' <> inner <> char ']'
braces inner = char '{' <> inner <> char '}'
