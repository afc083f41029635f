-- | Declaring a clock domain from its settings.
module Clash.Splices.Domain (createDomain) where

import Clash.Promoted.Nat (SNat (..))
import Clash.Promoted.Symbol (SSymbol (..))
import Clash.Signal.Internal.Domain
import Data.Char (isAlphaNum, isUpper)
import Data.Maybe (isNothing)
import Language.Haskell.TH.Syntax
import Prelude

-- | For the name @Foo@ it declares the instance of 'KnownDomain', and the type @Foo@ and the value @vFoo@ unless they
-- exist.
createDomain :: VDomainConfiguration -> Q [Dec]
createDomain (VDomainConfiguration name period edge reset initial polarity)
  | not (isValid name) =
      fail ("the name of a domain must be a capital and then letters or digits, unlike " ++ show name)
  | otherwise = do
      knownType <- lookupTypeName name
      knownValue <- lookupValueName (nameBase value)
      pure (domainInstance : [synonym | isNothing knownType] ++ if isNothing knownValue then settings else [])
  where
    domain = LitT (StrTyLit name)
    value = mkName ('v' : name)
    synonym = TySynD (mkName name) [] domain
    settings =
      [ SigD value (ConT ''VDomainConfiguration)
      , define value (VarE 'vDomain `AppE` AppTypeE (VarE 'knownDomain) domain) ]
    domainInstance = InstanceD Nothing [] (ConT ''KnownDomain `AppT` domain)
      [ TySynInstD (TySynEqn Nothing (ConT ''KnownConf `AppT` domain) configuration)
      , define 'knownDomain (foldl AppE (ConE 'SDomainConfiguration) (map ConE ('SSymbol : 'SNat : map snd choices))) ]
    configuration = foldl AppT (PromotedT 'DomainConfiguration)
      (domain : LitT (NumTyLit (toInteger period)) : map (PromotedT . fst) choices)
    choices =
      [ if edge == Rising then ('Rising, 'SRising) else ('Falling, 'SFalling)
      , if reset == Asynchronous then ('Asynchronous, 'SAsynchronous) else ('Synchronous, 'SSynchronous)
      , if initial == Defined then ('Defined, 'SDefined) else ('Unknown, 'SUnknown)
      , if polarity == ActiveHigh then ('ActiveHigh, 'SActiveHigh) else ('ActiveLow, 'SActiveLow) ]

define :: Name -> Exp -> Dec
define name body = ValD (VarP name) (NormalB body) []

isValid :: String -> Bool
isValid (first : rest) = isUpper first && all (\c -> isAlphaNum c || c == '_' || c == '\'') rest
isValid [] = False
