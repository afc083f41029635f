-- | What a design can use of Template Haskell without a splice: quoted names, and 'Lift' as a class to derive.
module Language.Haskell.TH.Syntax (Name (..), mkName, nameBase, nameModule, showName, Lift) where

import Data.Char
import Data.Data (Data)
import Data.Int
import Data.List
import Data.Ratio
import Data.Word
import Numeric.Natural
import Prelude

newtype Name = Name String
  deriving newtype (Eq, Ord)

instance Show Name where
  show = showName

instance Data Name

mkName :: String -> Name
mkName = Name

showName, nameBase :: Name -> String
showName (Name text) = text
nameBase (Name text) = last (components text)

nameModule :: Name -> Maybe String
nameModule (Name text) = case init (components text) of
  [] -> Nothing
  modules -> Just (intercalate "." modules)

-- | A dot after a capitalised word ends a module's name. Any other dot belongs to an operator.
components :: String -> [String]
components text = case break (== '.') text of
  (word@(first : _), _ : rest@(_ : _)) | isUpper first -> word : components rest
  _ -> [text]

class Lift t

instance Lift ()
instance Lift Bool
instance Lift Char
instance Lift Integer
instance Lift Natural
instance Lift Float
instance Lift Double
instance Lift Int
instance Lift Int8
instance Lift Int16
instance Lift Int32
instance Lift Int64
instance Lift Word
instance Lift Word8
instance Lift Word16
instance Lift Word32
instance Lift Word64
instance Integral a => Lift (Ratio a)
instance Lift a => Lift [a]
instance Lift a => Lift (Maybe a)
instance (Lift a, Lift b) => Lift (Either a b)
instance (Lift a, Lift b) => Lift (a, b)
instance (Lift a, Lift b, Lift c) => Lift (a, b, c)
instance (Lift a, Lift b, Lift c, Lift d) => Lift (a, b, c, d)
instance (Lift a, Lift b, Lift c, Lift d, Lift e) => Lift (a, b, c, d, e)
instance (Lift a, Lift b, Lift c, Lift d, Lift e, Lift f) => Lift (a, b, c, d, e, f)
instance (Lift a, Lift b, Lift c, Lift d, Lift e, Lift f, Lift g) => Lift (a, b, c, d, e, f, g)
