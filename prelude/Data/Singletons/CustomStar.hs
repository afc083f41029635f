-- | Singletons for a closed set of ordinary types.
module Data.Singletons.CustomStar (singletonStar, module Data.Singletons.TH) where

import Control.Monad
import qualified Data.Kind as Kind
import Data.Singletons.TH
import Data.Singletons.TH.Data
import Data.Singletons.TH.Options
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

-- | Declares a type @Rep@ with a constructor for each of these types, which is what the kind @Type@ demotes to.
singletonStar :: DsMonad q => [Name] -> q [Dec]
singletonStar names = withOptions defaultOptions $ do
  mirrored <- forM names $ \name -> do
    (binders, _) <- getDataD "singletonStar" name
    unless (and [parameterKind == StarT | KindedTV _ _ parameterKind <- binders]) $
      fail ("singletonStar: `" ++ nameBase name ++ "` has a parameter that is no plain type")
    return (Alternative (mkName (nameBase name)) name (star <$ binders))
  let mirror = Mirror rep star [] (DConT rep) mirrored
      constructors = [NormalC value (plainField (ConT rep) <$ fields) | Alternative value _ fields <- mirrored]
  generated <- (:) <$> equalityInstance mirror <*> singletonType mirror
  return (DataD [] rep [] Nothing constructors [DerivClause Nothing (map ConT [''Eq, ''Ord, ''Read, ''Show])]
    : decsToTH generated)
 where
  rep = mkName "Rep"
  star = DConT ''Kind.Type
