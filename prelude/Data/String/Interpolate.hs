{-# LANGUAGE UndecidableInstances #-}

-- | String literals in which @#{expression}@ stands for the expression's text. The expression may hold names,
-- whole numbers, strings, applications, operators, parentheses and lists.
module Data.String.Interpolate (i, __i, iii) where

import Control.Applicative
import Data.Char
import Data.List (dropWhileEnd, intercalate)
import Data.String (IsString (..))
import Data.String.Interpolate.Util (unindent)
import qualified Data.Text as Text
import Language.Haskell.TH.Quote
import Language.Haskell.TH.Syntax
import Prelude

-- | As written; without shared indentation and blank lines at the ends; and with each run of white space as a space.
i, __i, iii :: QuasiQuoter
i = quoter id
__i = quoter (intercalate "\n" . dropWhileEnd (all isSpace) . dropWhile (all isSpace) . lines . unindent)
iii = quoter (unwords . words)

quoter :: (String -> String) -> QuasiQuoter
quoter tidy = QuasiQuoter (fmap joined . pieces "" . tidy) misplaced misplaced misplaced
  where
    joined parts = VarE 'fromString `AppE` (VarE 'concat `AppE` ListE parts)
    misplaced :: String -> Q a
    misplaced _ = fail "an interpolated string can only be an expression"

-- | Takes the plain text so far, reversed.
pieces :: String -> String -> Q [Exp]
pieces plain text = case text of
  "" -> pure [literal]
  '#' : '{' : rest -> case expression rest of
    Just (value, after) | '}' : more <- dropWhile isSpace after -> ([literal, VarE 'textOf `AppE` value]
      ++) <$> pieces "" more
    _ -> fail ("cannot read the expression in `#{" ++ takeWhile (/= '\n') rest ++ "`: give it a name with `let`")
  '\\' : '#' : rest -> pieces ('#' : plain) rest
  '\\' : _ | [(c, rest)] <- readLitChar text -> pieces (c : plain) rest
  c : rest -> pieces (c : plain) rest
  where literal = SigE (LitE (StringL (reverse plain))) (ConT ''String)

class Interpolated a where
  textOf :: a -> String

instance {-# OVERLAPPABLE #-} Show a => Interpolated a where textOf = show
instance {-# INCOHERENT #-} Interpolated String where textOf = id
instance {-# INCOHERENT #-} Interpolated Char where textOf = pure
instance {-# INCOHERENT #-} Interpolated Text.Text where textOf = Text.unpack

type Parser = String -> Maybe (Exp, String)

expression :: Parser
expression text = do
  (left, rest) <- atom text >>= applications
  case span (`elem` "!#$%&*+./<=>?@\\^|-~:") (dropWhile isSpace rest) of
    ("", _) -> pure (left, rest)
    (operator, more) -> (\(right, end) -> (UInfixE left (named operator) right, end)) <$> expression more
  where
    applications (fn, rest) = maybe (Just (fn, rest)) (\(arg, more) -> applications (AppE fn arg, more)) (atom rest)

atom :: Parser
atom text = case dropWhile isSpace text of
  '(' : rest -> expression rest >>= \(inner, more) -> (,) (ParensE inner) <$> past ')' more
  '[' : rest -> elements [] rest
  rest@('"' : _) | [(string, more)] <- reads rest -> Just (LitE (StringL string), more)
  rest@(c : _)
    | isDigit c, (digits, more) <- span isDigit rest -> Just (LitE (IntegerL (read digits)), more)
    | isAlpha c || c == '_', (name, more) <- identifier rest -> Just (named name, more)
  _ -> Nothing
  where
    elements earlier rest = (,) (ListE (reverse earlier)) <$> past ']' rest <|> do
      (element, more) <- (if null earlier then Just rest else past ',' rest) >>= expression
      elements (element : earlier) more

past :: Char -> String -> Maybe String
past wanted text = case dropWhile isSpace text of
  c : rest | c == wanted -> Just rest
  _ -> Nothing

-- | With its qualifier.
identifier :: String -> (String, String)
identifier text = case span (\c -> isAlphaNum c || c `elem` "_'#") text of
  (qualifier@(first : _), '.' : rest@(c : _)) | isUpper first && isAlpha c ->
    let (name, more) = identifier rest in (qualifier ++ "." ++ name, more)
  whole -> whole

named :: String -> Exp
named text = if all (\c -> isUpper c || c == ':') (take 1 (nameBase name)) then ConE name else VarE name
  where name = mkName text
