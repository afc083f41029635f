{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds #-}

module Data.Typeable (Typeable, TypeRep, Proxy (..), (:~:) (..), typeRep, typeOf, showsTypeRep, eqT, cast, gcast) where

import Data.Proxy
import Data.Type.Equality
import GHC.Prim
import GHC.Types
import GHC.Unicode
import Prelude

newtype TypeRep = TypeRep String
  deriving newtype (Eq, Ord)

instance Show TypeRep where
  showsPrec precedence (TypeRep text) =
    showParen (precedence > 9 && ' ' `elem` text && head text `notElem` "([\"") (showString (unqualified text))

unqualified :: String -> String
unqualified [] = []
unqualified ('"' : text) =
  let (symbol, rest) = break (== '"') text in '"' : symbol ++ take 1 rest ++ unqualified (drop 1 rest)
unqualified (',' : ' ' : text) = ',' : unqualified text
unqualified text@(c : others)
  | not (isAsciiUpper c) = c : unqualified others
  | otherwise = case break (`elem` ". ,()[]") text of
      (_, '.' : rest) -> unqualified rest
      (name, rest) -> name ++ unqualified rest

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = representation (Proxy :: Proxy a)

representation :: forall k (a :: k). Typeable a => Proxy a -> TypeRep
representation _ = TypeRep (typeableText @k @a)

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep (Proxy :: Proxy a)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT
  | typeRep (Proxy :: Proxy a) == typeRep (Proxy :: Proxy b) = Just (unsafeCoerce (Refl :: a :~: a))
  | otherwise = Nothing

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast a = fmap (`castWith` a) (eqT :: Maybe (a :~: b))

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast ca = case eqT :: Maybe (a :~: b) of
  Just Refl -> Just ca
  Nothing -> Nothing
