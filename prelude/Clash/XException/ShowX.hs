{-# LANGUAGE CPP, DefaultSignatures, PolyKinds, UndecidableInstances #-}

-- | Like 'Show', but an undefined part shows as @undefined@.
module Clash.XException.ShowX (ShowX (..), showsX, printX) where

import Clash.XException.Internal
import Data.Complex (Complex)
import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Int
import Data.Kind (Type)
import Data.List (intersperse)
import Data.List.NonEmpty (NonEmpty)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Word
import Foreign.C.Types (CUShort)
import GHC.Generics
import GHC.Real (Ratio (..))
import GHC.Types (Natural)
import Prelude

class ShowX a where
  showsPrecX :: Int -> a -> ShowS
  default showsPrecX :: (Generic a, GShowX (Rep a)) => Int -> a -> ShowS
  showsPrecX = showsPrecXWith (\d a -> gShowsPrecX d (from a))

  showX :: a -> String
  showX a = showsX a ""

  showListX :: [a] -> ShowS
  showListX = showXWith (\list -> showChar '[' . joined "," (map showsX list) . showChar ']')

showsX :: ShowX a => a -> ShowS
showsX = showsPrecX 0

printX :: ShowX a => a -> IO ()
printX a = putStrLn (showX a)

joined :: String -> [ShowS] -> ShowS
joined separator = foldr (.) id . intersperse (showString separator)

class GShowX (f :: Type -> Type) where
  gShowsPrecX :: Int -> f x -> ShowS

instance GShowX V1 where
  gShowsPrecX _ _ = showString "undefined"

instance GShowX f => GShowX (M1 D meta f) where
  gShowsPrecX d (M1 a) = gShowsPrecX d a

instance (GShowX f, GShowX g) => GShowX (f :+: g) where
  gShowsPrecX d (L1 a) = gShowsPrecX d a
  gShowsPrecX d (R1 b) = gShowsPrecX d b

instance (Constructor meta, GFields f) => GShowX (M1 C meta f) where
  gShowsPrecX d constructor@(M1 contents)
    | null fields = showString name
    | take 1 name == "(" = showParen True (joined "," (shownAt 0))
    | conIsRecord constructor = showString name . showString " {" . joined ", " (map named fields) . showChar '}'
    | Infix _ level <- conFixity constructor = showParen (d > level) (joined (" " ++ name ++ " ") (shownAt (level + 1)))
    | otherwise = showParen (d > 10) (joined " " (showString name : shownAt 11))
    where
      name = conName constructor
      fields = gFields contents
      shownAt level = [render level | (_, render) <- fields]
      named (label, render) = showString label . showString " = " . render (0 :: Int)

class GFields (f :: Type -> Type) where
  gFields :: f x -> [(String, Int -> ShowS)]

instance GFields U1 where
  gFields _ = []

instance (GFields f, GFields g) => GFields (f :*: g) where
  gFields (a :*: b) = gFields a ++ gFields b

instance (Selector meta, ShowX a) => GFields (M1 S meta (K1 i a)) where
  gFields field@(M1 (K1 a)) = [(selName field, \d -> showsPrecX d a)]

#define AS_SHOW where { showsPrecX = showsPrecXWith showsPrec }

instance ShowX Bool AS_SHOW
instance ShowX Double AS_SHOW
instance ShowX Float AS_SHOW
instance ShowX Integer AS_SHOW
instance ShowX Natural AS_SHOW
instance ShowX Int AS_SHOW
instance ShowX Int8 AS_SHOW
instance ShowX Int16 AS_SHOW
instance ShowX Int32 AS_SHOW
instance ShowX Int64 AS_SHOW
instance ShowX Word AS_SHOW
instance ShowX Word8 AS_SHOW
instance ShowX Word16 AS_SHOW
instance ShowX Word32 AS_SHOW
instance ShowX Word64 AS_SHOW
#if MIN_VERSION_clash_prelude(1,8,0)
instance ShowX CUShort AS_SHOW
#endif

instance ShowX Char where
  showsPrecX = showsPrecXWith showsPrec
  showListX = showXWith showList

instance ShowX a => ShowX [a] where
  showsPrecX _ = showListX

instance ShowX a => ShowX (Ratio a) where
  showsPrecX = showsPrecXWith (\d (a :% b) -> showParen (d > 7) (showsPrecX 8 a . showString " % " . showsPrecX 8 b))

instance ShowX a => ShowX (Maybe a)
instance ShowX a => ShowX (Complex a)
#if MIN_VERSION_clash_prelude(1,8,0)
instance ShowX Ordering
instance ShowX a => ShowX (NonEmpty a)
instance ShowX (Proxy a)
#endif
instance (ShowX a, ShowX b) => ShowX (Either a b)
instance ShowX a => ShowX (Identity a)
instance ShowX a => ShowX (Const a b)
instance ShowX a => ShowX (Down a)
instance ShowX (f (g a)) => ShowX (Compose f g a)
instance (ShowX (f a), ShowX (g a)) => ShowX (Functor.Product f g a)
instance (ShowX (f a), ShowX (g a)) => ShowX (Functor.Sum f g a)

instance ShowX ()
instance (ShowX a, ShowX b) => ShowX (a, b)

#define E(field) ShowX field
#define TUPLE(size, whole, rest, context) instance context => ShowX whole
#include "../tuples.h"
