-- | Generates singleton types, and promotes functions to type families.
module Data.Singletons.TH
  ( singletons, singletonsOnly, promote, promoteOnly, genSingletons, genPromotions, singEqInstance, singEqInstances
  , module Data.Singletons, module Data.Singletons.Bool
  ) where

import Data.Singletons
import Data.Singletons.Bool
import Data.Singletons.TH.Data
import Data.Singletons.TH.Declarations
import Data.Singletons.TH.Options
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Syntax
import Prelude

-- | Those with @Only@ leave the quoted declarations themselves out.
singletons, singletonsOnly, promote, promoteOnly :: OptionsMonad q => q [Dec] -> q [Dec]
singletons quoted = quoted >>= withQuoted (fromDeclarations True)
singletonsOnly quoted = quoted >>= fromDeclarations True
promote quoted = quoted >>= withQuoted (fromDeclarations False)
promoteOnly quoted = quoted >>= fromDeclarations False

withQuoted :: OptionsMonad q => ([Dec] -> q [Dec]) -> [Dec] -> q [Dec]
withQuoted generator declarations = do
  options <- getOptions
  ((if genQuotedDecs options then declarations else []) ++) <$> generator declarations

fromDeclarations :: OptionsMonad q => Bool -> [Dec] -> q [Dec]
fromDeclarations withSingletons declarations = withLocalDeclarations declarations $ do
  generated <- dsDecs declarations >>= generate
  decsToTH . (promoted generated ++) <$> if withSingletons then singled generated else return []

-- | For data types that are declared already.
genSingletons, genPromotions, singEqInstances :: OptionsMonad q => [Name] -> q [Dec]
genSingletons names = traverse declarationOf names >>= fromDeclarations True
genPromotions names = traverse declarationOf names >>= fromDeclarations False
singEqInstances = fmap concat . traverse singEqInstance

singEqInstance :: OptionsMonad q => Name -> q [Dec]
singEqInstance name = do
  [DDataD _ _ _ binders _ cons _] <- declarationOf name >>= dsDec
  pure . decToTH <$> (mirrorOf name binders cons >>= equalityInstance)

declarationOf :: DsMonad q => Name -> q Dec
declarationOf name = reifyWithLocals name >>= \info -> case info of
  TyConI declaration@DataD {} -> return declaration
  TyConI declaration@NewtypeD {} -> return declaration
  _ -> fail ("singletons: `" ++ nameBase name ++ "` is no data type or newtype")
