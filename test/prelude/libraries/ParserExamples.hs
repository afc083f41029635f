module ParserExamples where

import Control.Applicative
import Prelude
import Text.Parser.LookAhead
import Text.ParserCombinators.ReadP (readP_to_S)
import Text.Trifecta

parsed :: Parser a -> [String] -> [Maybe a]
parsed parser = map (foldResult (const Nothing) Just . parseString parser mempty)

arithmetic :: TokenParsing m => m Integer
arithmetic = chainl1 (chainr1 (natural <|> parens arithmetic) ((^) <$ symbolic '^')) ((-) <$ symbol "-")

-- >>> parsed (arithmetic <* eof) ["9 - 2 - 3", "2 ^ 3 ^ 2 - (1 - 0x10)", "1 -", "(1"]
-- [Just 4,Just 527,Nothing,Nothing]
-- >>> readP_to_S (arithmetic <* eof) "9 - 2 ^ 3"
-- [(1,"")]
-- >>> parsed integer ["0", "017", "0o17", "0XfF", "-4", "- 4", "+4", "0x", "a"]
-- [Just 0,Just 17,Just 15,Just 255,Just (-4),Nothing,Just 4,Nothing,Nothing]
-- >>> [parsed parser ["ac"] | parser <- [char 'a' *> char 'b' <|> char 'a', try (char 'a' *> char 'b') <|> char 'a']]
-- [[Nothing],[Just 'a']]
-- >>> parsed (string "ab" <|> string "ac") ["ab", "ac", "ad"]
-- [Just "ab",Just "ac",Nothing]
-- >>> parsed ((,) <$> lookAhead (some letter) <*> anyChar) ["ab1", "1"]
-- [Just ("ab",'a'),Nothing]
-- >>> parsed (string "if" <* notFollowedBy alphaNum) ["if", "if x", "iffy"]
-- [Just "if",Just "if",Nothing]
-- >>> parsed (whiteSpace *> braces (semiSep (brackets (commaSep natural)))) [" { [1 , 2]; [] }", "{}", "{[1,]}"]
-- [Just [[1,2],[]],Just [],Nothing]
-- >>> [parsed (list digit (char ',') <* eof) ["", "1", "1,2", "1,2,"] | list <- [sepBy1, sepEndBy, sepEndBy1, endBy]]
-- [[Nothing,Just "1",Just "12",Nothing],[Just "",Just "1",Just "12",Just "12"],[Nothing,Just "1",Just "12",Just "12"],[Just "",Nothing,Nothing,Just "12"]]
-- >>> parsed (manyTill anyChar (string "*/") <* spaces <* skipOptional (noneOf "x") <* eof) ["a*b*/ y", "a*/x", "a"]
-- [Just "a*b",Nothing,Nothing]
-- >>> parsed ((,) <$> count 2 (satisfyRange 'a' 'c') <*> option '?' (upper `surroundedBy` tab)) ["ab\tZ\t", "cc", "ad"]
-- [Just ("ab",'Z'),Just ("cc",'?'),Nothing]
