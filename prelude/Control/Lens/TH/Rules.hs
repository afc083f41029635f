{-# LANGUAGE RankNTypes #-}

-- | What the optics of a record are called, and what is declared with them.
module Control.Lens.TH.Rules where

import Control.Lens.Type
import Data.Char
import Data.List
import Language.Haskell.TH.Syntax
import Prelude

data LensRules = LensRules
  { namer :: FieldNamer
  , classOf :: Name -> Maybe (Name, Name)
  , hasSignatures, hasClass, isSimple :: Bool
  }

-- | Takes the type, all its fields, and one of them.
type FieldNamer = Name -> [Name] -> Name -> [DefName]

data DefName = TopName Name | MethodName Name Name deriving (Eq, Ord, Show)

lensField :: Lens' LensRules FieldNamer
lensField f rules = (\new -> rules {namer = new}) <$> f (namer rules)

lensClass :: Lens' LensRules (Name -> Maybe (Name, Name))
lensClass f rules = (\new -> rules {classOf = new}) <$> f (classOf rules)

generateSignatures, createClass, simpleLenses :: Lens' LensRules Bool
generateSignatures f rules = (\new -> rules {hasSignatures = new}) <$> f (hasSignatures rules)
createClass f rules = (\new -> rules {hasClass = new}) <$> f (hasClass rules)
simpleLenses f rules = (\new -> rules {isSimple = new}) <$> f (isSimple rules)

lensRules, classyRules, camelCaseFields, defaultFieldRules, abbreviatedFields, classUnderscoreNoPrefixFields :: LensRules
lensRules = LensRules underscoreNoPrefixNamer (const Nothing) True True False
classyRules = lensRules {classOf = \name -> Just (mkName ("Has" ++ nameBase name), mkName (lowered (nameBase name)))}
camelCaseFields = lensRules {namer = camelCaseNamer}
defaultFieldRules = camelCaseFields
abbreviatedFields = lensRules {namer = abbreviatedNamer}
classUnderscoreNoPrefixFields = lensRules {namer = classUnderscoreNoPrefixNamer}

lensRulesFor :: [(String, String)] -> LensRules
lensRulesFor table = lensRules {namer = lookingupNamer table}

mappingNamer :: (String -> [String]) -> FieldNamer
mappingNamer naming _ _ = map (TopName . mkName) . naming . nameBase

lookingupNamer :: [(String, String)] -> FieldNamer
lookingupNamer table = mappingNamer (\field -> [optic | (wanted, optic) <- table, wanted == field])

underscoreNoPrefixNamer, camelCaseNamer, abbreviatedNamer, classUnderscoreNoPrefixNamer :: FieldNamer
underscoreNoPrefixNamer = mappingNamer (\field -> [lowered rest | '_' : rest@(_ : _) <- [field]])
camelCaseNamer owner _ field =
  foldMap methodFor (stripPrefix (lowered (nameBase owner)) (dropWhile (== '_') (nameBase field)))
abbreviatedNamer _ _ = methodFor . dropWhile (not . isUpper) . nameBase
classUnderscoreNoPrefixNamer _ _ = foldMap methodFor . stripPrefix "_" . nameBase

methodFor :: String -> [DefName]
methodFor text = [MethodName (mkName ("Has" ++ toUpper first : rest)) (mkName (lowered text)) | first : rest <- [text]]

lowered :: String -> String
lowered text = map toLower (take 1 text) ++ drop 1 text
