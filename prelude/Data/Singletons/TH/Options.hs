{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | What the generators of singletons leave out, and how they name what they make.
module Data.Singletons.TH.Options
  ( Options (..), defaultOptions, promotedTopLevelValueName, promotedLetBoundValueName, defunctionalizedName0
  , OptionsMonad (..), OptionsM, withOptions
  ) where

import Control.Monad.Trans
import Control.Monad.Trans.Reader
import Data.Char
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Desugar.Monad
import Language.Haskell.TH.Syntax hiding (lift)
import Prelude

data Options = Options
  { genQuotedDecs :: Bool
  , genSingKindInsts :: Bool
  , promotedClassName :: Name -> Name
  , -- | The number tells apart the functions that a @let@ binds.
    promotedValueName :: Name -> Maybe Uniq -> Name
  , singledDataTypeName :: Name -> Name
  , singledClassName :: Name -> Name
  , singledDataConName :: Name -> Name
  , singledValueName :: Name -> Name
  , -- | The symbol that has taken so many arguments.
    defunctionalizedName :: Name -> Int -> Name
  }

defaultOptions :: Options
defaultOptions = Options
  { genQuotedDecs = True
  , genSingKindInsts = True
  , promotedClassName = prefixed "P" "#" . nameBase
  , promotedValueName = \name -> maybe (mkName (promotedText name)) (\unique ->
      prefixed ("Let" ++ show unique) ("<<<" ++ map ("!#$%&*+/<>" !!) (map digitToInt (show unique)))
        (promotedText name))
  , singledDataTypeName = \name -> prefixed "S" "%" (if name == ''[] then "List" else spelled name)
  , singledClassName = prefixed "S" "%" . nameBase
  , singledDataConName = prefixed "S" ":%" . spelled
  , singledValueName = prefixed "s" "%" . capitalised . nameBase
  , defunctionalizedName = \name taken ->
      let text = capitalised (spelled name)
       in mkName (text ++ if isOperator text then "@#@" ++ replicate (taken + 1) '$' else "Sym" ++ show taken)
  }

isOperator :: String -> Bool
isOperator = not . any (\first -> isAlpha first || first == '_') . take 1

-- | Takes the prefix for a word, and that for an operator.
prefixed :: String -> String -> String -> Name
prefixed word symbol text = mkName ((if isOperator text then symbol else word) ++ text)

capitalised :: String -> String
capitalised ('_' : rest) = "US_" ++ rest
capitalised text = map toUpper (take 1 text) ++ drop 1 text

promotedText :: Name -> String
promotedText = capitalised . nameBase

-- | Lists and tuples are written in ways that take no prefix.
spelled :: Name -> String
spelled name = case nameBase name of
  "[]" -> "Nil"
  ":" -> "Cons"
  text -> maybe text (("Tuple" ++) . show) (tupleDegree_maybe text)

promotedTopLevelValueName :: Options -> Name -> Name
promotedTopLevelValueName options name = promotedValueName options name Nothing

promotedLetBoundValueName :: Options -> Name -> Uniq -> Name
promotedLetBoundValueName options name = promotedValueName options name . Just

defunctionalizedName0 :: Options -> Name -> Name
defunctionalizedName0 options name = defunctionalizedName options name 0

class DsMonad m => OptionsMonad m where
  getOptions :: m Options

instance OptionsMonad Q where
  getOptions = return defaultOptions

instance OptionsMonad m => OptionsMonad (DsM m) where
  getOptions = lift getOptions

newtype OptionsM m a = OptionsM (Scoped Options m a)
  deriving newtype (Functor, Applicative, Monad, MonadFail, MonadIO, Quasi, Quote)

instance MonadTrans OptionsM where
  lift = OptionsM . Scoped . lift

instance DsMonad m => DsMonad (OptionsM m) where
  localDeclarations = lift localDeclarations

instance DsMonad m => OptionsMonad (OptionsM m) where
  getOptions = OptionsM (Scoped ask)

withOptions :: Options -> OptionsM m a -> m a
withOptions options (OptionsM (Scoped action)) = runReaderT action options
