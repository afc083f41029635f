-- | Deriving 'AutoReg' for a product type.
module Clash.Splices.AutoReg (deriveAutoReg) where

import Clash.Class.AutoReg.Internal (AutoReg (..))
import Clash.Splices.Types
import Clash.XException (NFDataX)
import Data.List (nub)
import Language.Haskell.TH.Lib (conP)
import Language.Haskell.TH.Syntax
import Prelude

-- | Each field gets an 'autoReg' of its own.
deriveAutoReg :: Name -> Q [Dec]
deriveAutoReg name = do
  binders <- reify name >>= \info -> case info of
    TyConI (DataD _ _ binders _ _ _) -> pure binders
    TyConI (NewtypeD _ _ binders _ _ _) -> pure binders
    _ -> refuse
  let whole = foldl AppT (ConT name) (map (VarT . binderName) binders)
  constructorsOf whole >>= \constructors -> case constructors of
    [constructor] -> do
      let open = filter (not . null . freeVariables)
          context =
            map (AppT (ConT ''NFDataX)) (open [whole]) ++ map (AppT (ConT ''AutoReg)) (open (fieldTypes constructor))
      body <- fieldByField constructor
      pure [InstanceD Nothing (nub context) (ConT ''AutoReg `AppT` whole) [FunD 'autoReg [body]]]
    _ -> refuse
  where
    refuse :: Q a
    refuse = fail ("deriveAutoReg needs a data type with one constructor, which `" ++ nameBase name ++ "` is not")

fieldByField :: Constructor -> Q Clause
fieldByField (Constructor name fields) = do
  controls <- traverse newName ["clk", "rst", "en"]
  initial <- newName "initial"
  input <- newName "input"
  variables <- traverse (const (newName "field")) fields
  whole <- conP name (map (pure . VarP) variables)
  let call function = foldl AppE (VarE function)
      register variable =
        call 'autoReg (map VarE controls ++ [AppE select (VarE initial), call 'fmap [select, VarE input]])
        where select = LamE [whole] (VarE variable)
      body = foldl (\built variable -> call '(<*>) [built, register variable]) (call 'pure [ConE name]) variables
  pure (Clause (map VarP (controls ++ [initial, input])) (NormalB body) [])
