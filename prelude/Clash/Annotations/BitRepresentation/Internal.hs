-- | Bit layouts with plain names in place of Template Haskell's.
module Clash.Annotations.BitRepresentation.Internal where

import Clash.Annotations.BitRepresentation
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Data.Text (Text, pack, unpack)
import GHC.Generics (Generic)
import Language.Haskell.TH.Syntax (TyLit (..), Type (..))
import Prelude

data Type' = AppTy' Type' Type' | ConstTy' Text | LitTy' Integer | SymLitTy' Text
  deriving (Eq, Ord, Show, Generic)

data DataRepr' = DataRepr' { drType :: Type', drSize :: Size, drConstrs :: [ConstrRepr'] }
  deriving (Eq, Ord, Show, Generic)

data ConstrRepr' = ConstrRepr'
  { crName :: Text, crPosition :: Int, crMask :: BitMask, crValue :: Value, crFieldAnns :: [FieldAnn] }
  deriving (Eq, Ord, Show, Generic)

-- | Layouts by their type, and by their constructor.
type CustomReprs = (Map.Map Type' DataRepr', Map.Map Text ConstrRepr')

thTypeToType' :: Type -> Type'
thTypeToType' written = case written of
  AppT f a -> AppTy' (thTypeToType' f) (thTypeToType' a)
  ConT name -> ConstTy' (pack (show name))
  PromotedT name -> ConstTy' (pack (show name))
  LitT (NumTyLit n) -> LitTy' n
  LitT (StrTyLit text) -> SymLitTy' (pack text)
  _ -> error ("this type can have no layout: " ++ show written)

-- | Takes the constructor's position.
constrReprToConstrRepr' :: Int -> ConstrRepr -> ConstrRepr'
constrReprToConstrRepr' position (ConstrRepr name mask value fields) =
  ConstrRepr' (pack (show name)) position mask value fields

dataReprAnnToDataRepr' :: DataReprAnn -> DataRepr'
dataReprAnnToDataRepr' (DataReprAnn written size constructors) =
  DataRepr' (thTypeToType' written) size (zipWith constrReprToConstrRepr' [0 ..] constructors)

buildCustomReprs :: [DataRepr'] -> CustomReprs
buildCustomReprs layouts =
  ( Map.fromList [(drType layout, layout) | layout <- layouts]
  , Map.fromList [(crName constructor, constructor) | constructor <- concatMap drConstrs layouts] )

getDataRepr :: Type' -> CustomReprs -> Maybe DataRepr'
getDataRepr wanted = Map.lookup wanted . fst

getConstrRepr :: Text -> CustomReprs -> Maybe ConstrRepr'
getConstrRepr name = Map.lookup name . snd

uncheckedGetConstrRepr :: Text -> CustomReprs -> ConstrRepr'
uncheckedGetConstrRepr name = fromMaybe (error (unpack name ++ " has no layout")) . getConstrRepr name
