-- | 'Synthesize' annotations made from the names that '(:::)' gives in a function's type.
module Clash.Annotations.TH
  (makeTopEntity, makeTopEntityWithName, makeTopEntityWithName', buildTopEntity, maybeBuildTopEntity, getNameBinding)
  where

import Clash.Annotations.TopEntity
import Clash.NamedTypes
import Clash.Signal
import Clash.Splices.Types
import Data.Maybe (catMaybes, fromMaybe, isJust, isNothing)
import Language.Haskell.TH.Ppr (pprint)
import Language.Haskell.TH.Syntax
import Prelude

makeTopEntity :: Name -> Q [Dec]
makeTopEntity name = pure <$> makeTopEntityWithName' name Nothing

makeTopEntityWithName :: Name -> String -> Q [Dec]
makeTopEntityWithName name entity = pure <$> makeTopEntityWithName' name (Just entity)

makeTopEntityWithName' :: Name -> Maybe String -> Q Dec
makeTopEntityWithName' name entity = do
  binding <- getNameBinding name
  PragmaD . AnnP (ValueAnnotation name) . unType <$> buildTopEntity entity binding

getNameBinding :: Name -> Q (Name, Type)
getNameBinding name = reify name >>= \info -> case info of
  VarI _ signature _ -> pure (name, signature)
  _ -> fail ("`" ++ nameBase name ++ "` is no function")

buildTopEntity :: Maybe String -> (Name, Type) -> Q (TExp TopEntity)
buildTopEntity entity (name, signature) = do
  (inputs, output) <- portsOf signature
  pure (TExp (foldl AppE (ConE 'Synthesize)
    [textExp (fromMaybe (nameBase name) entity), ListE (map portExp inputs), portExp output]))

-- | Shorter than what 'lift' gives, which spells out each character.
portExp :: PortName -> Exp
portExp (PortName text) = ConE 'PortName `AppE` textExp text
portExp (PortProduct text ports) = ConE 'PortProduct `AppE` textExp text `AppE` ListE (map portExp ports)

textExp :: String -> Exp
textExp = LitE . StringL

maybeBuildTopEntity :: Maybe String -> Name -> Q (TExp (Maybe TopEntity))
maybeBuildTopEntity entity name = unsafeTExpCoerce $
  recover (pure (ConE 'Nothing)) (AppE (ConE 'Just) . unType <$> (getNameBinding name >>= buildTopEntity entity))

portsOf :: Type -> Q ([PortName], PortName)
portsOf whole = case splitApplication whole of
  (ForallT _ context body, _) -> before (concat <$> traverse hiddenPorts context) body
  (ArrowT, [argument, result]) -> before (pure <$> required argument) result
  (ConT name, _) | name /= ''(:::) -> unfold whole >>= maybe output portsOf
  _ -> output
  where
    output = (,) [] <$> required whole
    before first rest = (\ports (inputs, result) -> (ports ++ inputs, result)) <$> first <*> portsOf rest
    required part = namesIn [] part >>= maybe (fail ("the port of type `" ++ pprint part ++ "` has no name")) pure

hiddenPorts :: Pred -> Q [PortName]
hiddenPorts constraint = case splitApplication constraint of
  (ConT name, _)
    | name `elem` [''HiddenClockResetEnable, ''SystemClockResetEnable] ->
        pure [PortProduct "" (map PortName ["clk", "rst", "en"])]
    | name `elem` [''HiddenClock, ''HiddenReset, ''HiddenEnable] ->
        fail ("the port behind `" ++ pprint constraint ++ "` has no name: make it an argument")
  _ -> pure []

-- | The names within a type, if it has any. Takes the data types that it lies within, so that recursion ends.
namesIn :: [Type] -> Type -> Q (Maybe PortName)
namesIn outer whole = case splitApplication whole of
  (ConT name, [label, inner]) | name == ''(:::) -> do
    text <- labelText label
    Just . maybe (PortName text) (prefixed text) <$> namesIn outer inner
  (ConT name, [_, inner]) | name == ''Signal -> namesIn outer inner
  (TupleT _, fields) -> together <$> traverse (namesIn outer) fields
  _ | whole `elem` outer -> pure Nothing
  _ -> unfold whole >>= maybe (declaredConstructors whole >>= ofConstructors) (namesIn outer)
  where
    inFields = traverse (namesIn (whole : outer))
    ofConstructors [(Constructor _ fields, known)] = do
      names <- inFields (map (substitute known) fields)
      if any isJust names && any isNothing names
        then fail ("only some fields of `" ++ pprint whole ++ "` have names")
        else pure (together names)
    ofConstructors constructors
      | any (any isNamed . fieldTypes . fst) constructors =
          fail ("`" ++ pprint whole ++ "` has several constructors, so its fields cannot be ports")
      | otherwise = pure Nothing
    isNamed field = case splitApplication field of
      (ConT name, _) -> name == ''(:::)
      _ -> False

labelText :: Type -> Q String
labelText (LitT (StrTyLit text)) = pure text
labelText other = unfold other >>= maybe refuse labelText
  where refuse = fail ("the name of a port must be a string, unlike `" ++ pprint other ++ "`")

together :: [Maybe PortName] -> Maybe PortName
together names = case catMaybes names of
  [] -> Nothing
  [only] -> Just only
  several -> Just (PortProduct "" several)

prefixed :: String -> PortName -> PortName
prefixed text (PortName inner) = PortName (text ++ "_" ++ inner)
prefixed text (PortProduct "" ports) = PortProduct text ports
prefixed text (PortProduct inner ports) = PortProduct (text ++ "_" ++ inner) ports
