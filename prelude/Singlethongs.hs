{-# LANGUAGE GADTs, PolyKinds, RankNTypes #-}

-- | Singletons for enumerations, and nothing more.
module Singlethongs
  (Sing, SingI (..), SingKind (..), SomeSing (..), withSomeSing, singlethongs, TestEquality (..), (:~:) (Refl)) where

import Control.Monad
import Data.Kind (Type)
import Data.Type.Equality
import Language.Haskell.TH.Inspect
import Language.Haskell.TH.Syntax hiding (Type)
import Prelude

data family Sing (a :: k) :: Type

class SingI a where
  sing :: Sing a

class SingKind (k :: Type) where
  type Demote k :: Type
  fromSing :: Sing (a :: k) -> Demote k
  toSing :: Demote k -> SomeSing k

data SomeSing (k :: Type) = forall (a :: k). SomeSing (Sing a)

withSomeSing :: forall k r. SingKind k => Demote k -> (forall (a :: k). Sing a -> r) -> r
withSomeSing value use = case toSing @k value of SomeSing singleton -> use singleton

-- | A constructor @C@ gets the singleton @SC@.
singlethongs :: Name -> Q [Dec]
singlethongs name = do
  enumeration <- reifyDeclared "singlethongs" name
  let constructors = declaredConstructors enumeration
      pairs = [(value, mkName ('S' : nameBase value)) | value <- map constructorName constructors]
      kind = ConT name
      matching constructor = constructorPattern constructor []
      instanceOf className t = InstanceD Nothing [] (AppT (ConT className) t)
  unless (null (declaredParameters enumeration) && all (null . constructorFields) constructors) $
    fail ("singlethongs: `" ++ nameBase name ++ "` is no enumeration")
  index <- newName "a"
  return $
    [ DataInstD [] Nothing (AppT (ConT ''Sing) (SigT (VarT index) kind)) Nothing
        [GadtC [singleton] [] (AppT (ConT ''Sing) (PromotedT value)) | (value, singleton) <- pairs] []
    , instanceOf ''SingKind kind
        [ TySynInstD (TySynEqn Nothing (AppT (ConT ''Demote) kind) kind)
        , FunD 'fromSing [plainClause [matching singleton] (ConE value) | (value, singleton) <- pairs]
        , FunD 'toSing
            [plainClause [matching value] (AppE (ConE 'SomeSing) (ConE singleton)) | (value, singleton) <- pairs]
        ]
    , instanceOf ''TestEquality (SigT (ConT ''Sing) (arrowType kind StarT))
        [ FunD 'testEquality $
            [plainClause (replicate 2 (matching singleton)) (AppE (ConE 'Just) (ConE 'Refl)) | (_, singleton) <- pairs]
              ++ [plainClause [WildP, WildP] (ConE 'Nothing) | length pairs /= 1]
        ]
    ]
      ++ [instanceOf ''SingI (PromotedT value) [FunD 'sing [plainClause [] (ConE singleton)]]
          | (value, singleton) <- pairs]
