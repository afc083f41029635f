{-# LANGUAGE UndecidableInstances #-}

-- | String literals in which @#{expression}@ stands for the expression's text.
module Data.String.Interpolate (i, __i, iii) where

import Data.Char
import Data.List (dropWhileEnd, intercalate)
import Data.String (IsString (..))
import Data.String.Interpolate.Util (unindent)
import qualified Data.Text as Text
import Language.Haskell.TH.Internal.Compiler (asWritten)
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
  '#' : '{' : rest -> case closed 0 rest of
    (code, _ : more) -> ([literal, VarE 'textOf `AppE` (VarE 'asWritten `AppE` LitE (StringL code))] ++) <$> pieces "" more
    _ -> fail ("`#{" ++ takeWhile (/= '\n') rest ++ "` has no closing brace")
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

-- | Splits before the first closing brace that is not in a literal and closes none of its own. Takes how many are open.
closed :: Int -> String -> (String, String)
closed open text = case text of
  '}' : _ | open == 0 -> ("", text)
  '"' : _ | [(string, rest)] <- lex text -> keep string open rest
  '\'' : c : '\'' : rest -> keep ['\'', c, '\''] open rest
  c : rest -> keep [c] (open + fromEnum (c == '{') - fromEnum (c == '}')) rest
  "" -> ("", "")
  where keep piece depth rest = let (code, more) = closed depth rest in (piece ++ code, more)
