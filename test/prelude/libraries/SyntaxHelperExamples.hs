{-# LANGUAGE GADTs, PolyKinds #-}
-- The expected values follow from the packages' documentation.
module SyntaxHelperExamples where

import Data.Comp.Derive.Utils (normalCon)
import Data.Generics (extQ)
import Data.Singletons
import Data.Singletons.Bool
import Data.Singletons.TH.Options
import Language.Haskell.TH hiding (lift)
import Language.Haskell.TH.Desugar
import Language.Haskell.TH.Helper
import Language.Haskell.TH.Syntax (TExp (..), dataToExpQ)
import Prelude

pair :: DataDef
pair = DataD [] (mkName "Pair") [PlainTV (mkName "a") ()] Nothing [both] []

both :: CtorDef
both = InfixC field (mkName ":&") field where field = (Bang NoSourceUnpackedness NoSourceStrictness, VarT (mkName "a"))

-- >>> case normalCon both of (name, fields, result) -> (name, map snd fields, result)
-- (:&,[VarT a,VarT a],Nothing)
-- >>> words (pprint (instance_default "Eq" pair []))
-- ["instance","Eq","t1","=>","Eq","(Pair","t1)"]
-- >>> (lK "Just" [vr "x"] :: Pat, toName "a", ap' (vr "f") (vr "x"))
-- (ConP Just [VarP x],a,AppE (AppE (VarE ap) (VarE f)) (VarE x))
-- >>> $(dataToExpQ (const Nothing `extQ` (\c -> Just (litE (charL (succ c))))) (Just ('a', True)))
-- Just ('b',True)
-- >>> $(unType <$> examineCode [||succ 'a'||] <* reportWarning "only a warning")
-- 'b'
-- >>> $(do { [FunD name clauses] <- [d|f (Just (Left a)) = a; f _ = 0|]; flat <- dsClauses name clauses >>= scLetDec . DFunD name
-- ...   ; letE [pure (letDecToTH flat)] [|map $(varE name) [Just (Left 3), Just (Right ()), Nothing]|] })
-- [3,0,0]
-- >>> $(withOptions defaultOptions (getOptions :: OptionsM Q Options) >>= \o -> stringE (nameBase (promotedValueName o (mkName "go") Nothing)))
-- "Go"

data Negation :: Bool ~> Bool
type instance Apply Negation a = Not a

-- >>> (fromSing (unSingFun1 (SLambda sNot :: Sing Negation) STrue), case WrapSing STrue :: WrappedSing 'True of WrapSing s -> fromSing s)
-- (False,True)
