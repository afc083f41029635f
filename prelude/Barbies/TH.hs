-- | Turns a plain record into one whose fields can wear a functor.
module Barbies.TH (declareBareB) where

import Barbies
import Barbies.Bare
import GHC.Generics (Generic)
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax
import Prelude

-- | Each record gains two parameters, 'Bare' or 'Covered' and the functor, and the instances of "Barbies".
declareBareB :: Q [Dec] -> Q [Dec]
declareBareB quoted = quoted >>= foldMap cover

cover :: Dec -> Q [Dec]
cover declaration = case declared declaration of
  Nothing -> return [declaration]
  Just record@(Declared context name parameters [RecC constructor fields] classes) -> do
    [switch, functor] <- traverse newName ["t", "f"]
    let worn (label, bang, t) = (label, bang, applyType (ConT ''Wear) [VarT switch, VarT functor, t])
        binders = parameters ++ [KindedTV switch () StarT, KindedTV functor () (arrowType StarT StarT)]
        covered = AppT (declaredType record) (ConT ''Covered)
        bare = applyType (declaredType record) [ConT ''Bare, VarT functor]
        instanceOf t className = InstanceD Nothing [] (AppT (ConT className) t) []
    return $
      DataD context name (map asParameter binders) Nothing [RecC constructor (map worn fields)]
        [DerivClause Nothing [ConT ''Generic]]
        : instanceOf (declaredType record) ''BareB
        : map (instanceOf covered) [''FunctorB, ''TraversableB, ''ApplicativeB, ''DistributiveB, ''ConstraintsB]
        ++ [ StandaloneDerivD Nothing [AppT wanted (VarT (binderName parameter)) | parameter <- parameters]
            (AppT wanted bare)
           | wanted <- classes, wanted /= ConT ''Generic
           ]
  Just other -> fail ("declareBareB: `" ++ nameBase (declaredName other) ++ "` is no record of one constructor")
