{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds #-}

module Data.Typeable
  ( Typeable, TypeRep, TyCon, Proxy (..), (:~:) (..), (:~~:) (..), typeRep, typeOf, showsTypeRep, eqT, cast, gcast
  , gcast1, gcast2, typeRepTyCon, typeRepArgs, splitTyConApp, mkFunTy, funResultTy, tyConName, tyConModule, rnfTypeRep
  ) where

import Data.Char
import Data.List
import Data.Proxy
import Data.Type.Equality
import GHC.Prim
import GHC.Types
import Prelude

-- | A qualified name, or a literal as it is written.
newtype TyCon = TyCon String
  deriving newtype (Eq, Ord)

-- | The kinds that a type is applied to are among its arguments.
data TypeRep = TypeRep {typeRepTyCon :: TyCon, typeRepArgs :: [TypeRep]}
  deriving stock (Eq, Ord)

tyConName, tyConModule :: TyCon -> String
tyConName (TyCon ('\'' : promoted)) = '\'' : tyConName (TyCon promoted)
tyConName con@(TyCon name) = case tyConModule con of
  [] -> name
  home -> if name == "GHC.Types.Type" then "*" else drop (length home + 1) name
tyConModule (TyCon name) = intercalate "." (qualifiers (dropWhile (== '\'') name))
 where
  qualifiers text = case span (\c -> isAlphaNum c || c `elem` "_'") text of
    (word@(c : _), '.' : rest@(_ : _)) | isUpper c -> word : qualifiers rest
    _ -> []

instance Show TyCon where
  show = tyConName

instance Show TypeRep where
  showsPrec precedence (TypeRep con args) = case (tyConName con, args) of
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) -> showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (name@('(' : ',' : _), _) | length args == length name - 1 -> showParen True (joined "," (map (showsPrec 10) args))
    (name, []) -> showString name
    (name, _) -> showParen (precedence > 9) (joined " " (showString name : map (showsPrec 10) args))
   where
    joined separator = foldr (.) id . intersperse (showString separator)

-- | Reads the compiler's text for a type, up to a closing parenthesis.
readApplication :: String -> (TypeRep, String)
readApplication text = case readName text of
  (name, afterName) -> case readArguments afterName of (args, rest) -> (TypeRep (TyCon name) args, rest)

readArguments :: String -> ([TypeRep], String)
readArguments (' ' : text) = case argument text of
  (first, later) -> case readArguments later of (others, rest) -> (first : others, rest)
 where
  argument ('(' : inside) = drop 1 <$> readApplication inside
  argument atom = case readName atom of (name, rest) -> (TypeRep (TyCon name) [], rest)
readArguments rest = ([], rest)

-- | The name of a tuple ends in parentheses of its own.
readName :: String -> (String, String)
readName ('"' : text) = quoted "\"" text
 where
  quoted seen ('\\' : c : rest) = quoted (c : '\\' : seen) rest
  quoted seen (c : rest) | c /= '"' = quoted (c : seen) rest
  quoted seen rest = (reverse ('"' : seen), drop 1 rest)
readName text = case break (`elem` " ()") text of
  (home, tuple@('(' : _)) -> case break (== ')') tuple of (commas, rest) -> (home ++ commas ++ ")", drop 1 rest)
  parts -> parts

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = fst (readApplication (textOf (Proxy :: Proxy a)))

textOf :: forall k (a :: k). Typeable a => Proxy a -> String
textOf _ = typeableText @k @a

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep (Proxy :: Proxy a)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep con args) = (con, args)

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep (typeRepTyCon (typeOf not)) [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case typeRepArgs function of
  [_, result] | function == mkFunTy argument result -> Just result
  _ -> Nothing

rnfTypeRep :: TypeRep -> ()
rnfTypeRep rep = (rep == rep) `seq` ()

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT
  | textOf (Proxy :: Proxy a) == textOf (Proxy :: Proxy b) = Just (unsafeCoerce (Refl :: a :~: a))
  | otherwise = Nothing

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast a = fmap (`castWith` a) (eqT :: Maybe (a :~: b))

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast ca = case eqT :: Maybe (a :~: b) of
  Just Refl -> Just ca
  Nothing -> Nothing

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 ca = case eqT :: Maybe (t :~: t') of
  Just Refl -> Just ca
  Nothing -> Nothing

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 ca = case eqT :: Maybe (t :~: t') of
  Just Refl -> Just ca
  Nothing -> Nothing
