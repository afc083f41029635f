{-# LANGUAGE CPP, DeriveDataTypeable #-}

-- | Names, and how each sort of name finds its binder.
module Language.Haskell.TH.Internal.Name where

import Data.Char
import Data.Data (Data)
import GHC.Generics (Generic)
import GHC.Prim (primEqual)
import Prelude

newtype ModName = ModName String deriving stock (Eq, Ord, Show, Data, Generic)
newtype PkgName = PkgName String deriving stock (Eq, Ord, Show, Data, Generic)
newtype OccName = OccName String deriving stock (Eq, Ord, Show, Data, Generic)

data Module = Module PkgName ModName deriving (Eq, Ord, Show, Data, Generic)

data Name = Name OccName NameFlavour deriving (Data, Generic)

data NameFlavour
  = NameS -- ^ Whatever the text means where it is spliced.
  | NameQ ModName -- ^ The same, with a qualifier.
  | NameU !Uniq -- ^ From @newName@.
  | NameL !Uniq -- ^ A local variable that is bound around the splice.
  | NameG NameSpace PkgName ModName -- ^ A top-level entity, by the module that defines it.
  deriving (Eq, Ord, Show, Data, Generic)

data NameSpace
  = VarName
  | DataName
  | TcClsName
#if MIN_VERSION_template_haskell(2,21,0)
  | FldName !String -- ^ A field, by its first constructor.
#endif
  deriving (Eq, Ord, Show, Data, Generic)

data NameIs = Alone | Applied | Infix

type Uniq = Integer

-- | Splices spend much of their time here, so it goes through no other instance.
instance Eq Name where
  Name (OccName a) flavourA == Name (OccName b) flavourB = case (flavourA, flavourB) of
    (NameU m, NameU n) -> primEqual m n && sameText a b
    (NameG spaceA (PkgName packageA) (ModName homeA), NameG spaceB (PkgName packageB) (ModName homeB)) ->
      sameText a b && sameText homeA homeB && sameText packageA packageB && spaceA == spaceB
    (NameS, NameS) -> sameText a b
    (NameQ (ModName m), NameQ (ModName n)) -> sameText a b && sameText m n
    (NameL m, NameL n) -> primEqual m n && sameText a b
    _ -> False

sameText :: String -> String -> Bool
sameText (a : as) (b : bs) | primEqual a b = sameText as bs
sameText [] [] = True
sameText _ _ = False

instance Ord Name where
  compare (Name a flavourA) (Name b flavourB) = compare (flavourA, a) (flavourB, b)

instance Show Name where
  show = showName

mkModName :: String -> ModName
mkModName = ModName

modString :: ModName -> String
modString (ModName text) = text

mkPkgName :: String -> PkgName
mkPkgName = PkgName

pkgString :: PkgName -> String
pkgString (PkgName text) = text

mkOccName :: String -> OccName
mkOccName = OccName

occString :: OccName -> String
occString (OccName text) = text

mkName :: String -> Name
mkName text | not (hasDot text) = mkNameS text
 where
  hasDot (c : rest) = primEqual c '.' || hasDot rest
  hasDot [] = False
mkName text = case splitQualifier text of
  ("", own) -> mkNameS own
  (qualifier, own) -> mkNameQ qualifier own

-- | A dot after a capitalised word ends a qualifier. Any other dot belongs to an operator.
splitQualifier :: String -> (String, String)
splitQualifier text = case span (\c -> isAlphaNum c || c == '_' || c == '\'') text of
  (word@(first : _), '.' : rest@(_ : _)) | isUpper first -> case splitQualifier rest of
    ("", own) -> (word, own)
    (inner, own) -> (word ++ '.' : inner, own)
  _ -> ("", text)

mkNameS :: String -> Name
mkNameS text = Name (OccName text) NameS

mkNameQ :: String -> String -> Name
mkNameQ qualifier text = Name (OccName text) (NameQ (ModName qualifier))

mkNameU, mkNameL :: String -> Uniq -> Name
mkNameU text = Name (OccName text) . NameU
mkNameL text = Name (OccName text) . NameL

-- | Modules have one name each here, so every global name has the same package, whatever is asked for.
mkNameG :: NameSpace -> String -> String -> String -> Name
mkNameG space _ home text = Name (OccName text) (NameG space (PkgName "main") (ModName home))

mkNameG_v, mkNameG_d, mkNameG_tc :: String -> String -> String -> Name
mkNameG_v = mkNameG VarName
mkNameG_d = mkNameG DataName
mkNameG_tc = mkNameG TcClsName

#if MIN_VERSION_template_haskell(2,21,0)
-- | Takes the field's first constructor before its text.
mkNameG_fld :: String -> String -> String -> String -> Name
mkNameG_fld package home constructor = mkNameG (FldName constructor) package home
#endif

nameBase :: Name -> String
nameBase (Name own _) = occString own

nameModule, namePackage :: Name -> Maybe String
nameModule (Name _ (NameQ qualifier)) = Just (modString qualifier)
nameModule (Name _ (NameG _ _ home)) = Just (modString home)
nameModule _ = Nothing
namePackage (Name _ (NameG _ package _)) = Just (pkgString package)
namePackage _ = Nothing

nameSpace :: Name -> Maybe NameSpace
nameSpace (Name _ (NameG space _ _)) = Just space
nameSpace _ = Nothing

showName :: Name -> String
showName name@(Name _ flavour) = case flavour of
  NameU number -> nameBase name ++ '_' : show number
  NameL number -> nameBase name ++ '_' : show number
  _ -> maybe "" (++ ".") (nameModule name) ++ nameBase name

showName' :: NameIs -> Name -> String
showName' Applied name | isOperatorName name = "(" ++ showName name ++ ")"
showName' Infix name | not (isOperatorName name) = "`" ++ showName name ++ "`"
showName' _ name = showName name

isOperatorName :: Name -> Bool
isOperatorName = any (\c -> not (isAlpha c || c `elem` "_[(")) . take 1 . nameBase

tupleDataName, tupleTypeName :: Int -> Name
tupleDataName size = mkNameG_d "" "GHC.Types" (tupleText size)
tupleTypeName size = mkNameG_tc "" "GHC.Types" (tupleText size)

tupleText :: Int -> String
tupleText size = "(" ++ replicate (size - 1) ',' ++ ")"

unboxedTupleDataName, unboxedTupleTypeName :: Int -> Name
unboxedTupleDataName size = mkNameG_d "" "GHC.Prim" ("(#" ++ replicate (size - 1) ',' ++ "#)")
unboxedTupleTypeName size = mkNameG_tc "" "GHC.Prim" ("(#" ++ replicate (size - 1) ',' ++ "#)")

-- | Takes the alternative, from 1, and how many there are.
unboxedSumDataName :: Int -> Int -> Name
unboxedSumDataName position size =
  mkNameG_d "" "GHC.Prim" ("(#" ++ replicate (position - 1) '|' ++ "_" ++ replicate (size - position) '|' ++ "#)")

unboxedSumTypeName :: Int -> Name
unboxedSumTypeName size = mkNameG_tc "" "GHC.Prim" ("(#" ++ replicate (size - 1) '|' ++ "#)")

trueName, falseName, nothingName, justName, leftName, rightName, nonemptyName :: Name
nonemptyName = mkNameG_d "" "Data.Semigroup.Internal" ":|"
trueName = mkNameG_d "" "GHC.Types" "True"
falseName = mkNameG_d "" "GHC.Types" "False"
nothingName = mkNameG_d "" "GHC.Base" "Nothing"
justName = mkNameG_d "" "GHC.Base" "Just"
leftName = mkNameG_d "" "Data.Either" "Left"
rightName = mkNameG_d "" "Data.Either" "Right"
