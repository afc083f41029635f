{-# LANGUAGE CPP, RankNTypes, StandaloneDeriving #-}

-- | The syntax tree, the monad of splices, and the ways from a value to the code that builds it.
module Language.Haskell.TH.Syntax
  ( module Exported, Lift (..), liftString, liftData, dataToExpQ, dataToPatQ, dataToQa
  ) where

import Data.Char (isUpper)
import Data.Data hiding (Fixity (..))
import Data.Int
import Data.List.NonEmpty (NonEmpty (..))
import Data.Ratio
import Data.Void
import Data.Word
import Language.Haskell.TH.Internal.Compiler ()
import Language.Haskell.TH.Internal.Monad as Exported hiding (needsCompiler)
import Language.Haskell.TH.Internal.Name as Exported hiding (isOperatorName, sameText, splitQualifier, tupleText)
import Language.Haskell.TH.Internal.Terms (conP)
#if MIN_VERSION_template_haskell(2,21,0)
import Language.Haskell.TH.Internal.Tree as Exported
#else
import Language.Haskell.TH.Internal.Tree as Exported hiding (BndrVis)
#endif
import Language.Haskell.TH.LanguageExtensions as Exported
import Numeric.Natural
import Prelude

class Lift t where
  lift :: Quote m => t -> m Exp
  lift = unTypeCode . liftTyped
  liftTyped :: Quote m => t -> Code m t
  liftTyped = unsafeCodeCoerce . lift
  -- | The code of a function and the whole numbers that it turns into these values, if there are such. It lets a long
  -- vector be written as a packed table.
  liftsAsNumbers :: [t] -> Maybe (Exp, [Integer])
  liftsAsNumbers _ = Nothing
  {-# MINIMAL lift | liftTyped #-}

liftIntegral :: (Quote m, Integral a) => a -> m Exp
liftIntegral = pure . LitE . IntegerL . toInteger

asLiterals :: Integral a => [a] -> Maybe (Exp, [Integer])
asLiterals values = Just (VarE (mkNameG_v "" "GHC.Num" "fromInteger"), map toInteger values)

liftReal :: (Quote m, Real a) => a -> m Exp
liftReal = pure . LitE . RationalL . toRational

liftString :: Quote m => String -> m Exp
liftString = pure . LitE . StringL

liftTuple :: Quote m => [m Exp] -> m Exp
liftTuple elements = TupE . map Just <$> sequenceA elements

instance Lift Integer where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Natural where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Int where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Int8 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Int16 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Int32 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Int64 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Word where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Word8 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Word16 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Word32 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Word64 where { lift = liftIntegral; liftsAsNumbers = asLiterals }
instance Lift Float where lift = liftReal
instance Lift Double where lift = liftReal
instance Integral a => Lift (Ratio a) where lift = liftReal
instance Lift Char where lift = pure . LitE . CharL
instance Lift Name where lift = liftData

instance Lift a => Lift [a] where
  lift elements = ListE <$> traverse lift elements

deriving stock instance Lift ()
deriving stock instance Lift Void
deriving stock instance Lift Bool
deriving stock instance Lift a => Lift (Maybe a)
deriving stock instance Lift a => Lift (NonEmpty a)
deriving stock instance (Lift a, Lift b) => Lift (Either a b)

instance (Lift a, Lift b) => Lift (a, b) where
  lift (a, b) = liftTuple [lift a, lift b]

instance (Lift a, Lift b, Lift c) => Lift (a, b, c) where
  lift (a, b, c) = liftTuple [lift a, lift b, lift c]

instance (Lift a, Lift b, Lift c, Lift d) => Lift (a, b, c, d) where
  lift (a, b, c, d) = liftTuple [lift a, lift b, lift c, lift d]

instance (Lift a, Lift b, Lift c, Lift d, Lift e) => Lift (a, b, c, d, e) where
  lift (a, b, c, d, e) = liftTuple [lift a, lift b, lift c, lift d, lift e]

instance (Lift a, Lift b, Lift c, Lift d, Lift e, Lift f) => Lift (a, b, c, d, e, f) where
  lift (a, b, c, d, e, f) = liftTuple [lift a, lift b, lift c, lift d, lift e, lift f]

instance (Lift a, Lift b, Lift c, Lift d, Lift e, Lift f, Lift g) => Lift (a, b, c, d, e, f, g) where
  lift (a, b, c, d, e, f, g) = liftTuple [lift a, lift b, lift c, lift d, lift e, lift f, lift g]

-- | Rebuilds a value from its constructors and literals, except where the last function has something better.
dataToQa
  :: forall m a k q. (Quote m, Data a)
  => (Name -> k) -> (Lit -> m q) -> (k -> [m q] -> m q) -> (forall b. Data b => b -> Maybe (m q)) -> a -> m q
dataToQa constructor literal apply special = go
 where
  go :: forall b. Data b => b -> m q
  go value | Just code <- special value = code
  go value = case constrRep (toConstr value) of
    AlgConstr _ -> apply (constructor (constructorName value)) (gmapQ go value)
    IntConstr n -> literal (IntegerL n)
    FloatConstr r -> literal (RationalL r)
    CharConstr c -> literal (CharL c)

constructorName :: Data a => a -> Name
constructorName value = case showConstr (toConstr value) of
  "(:)" -> mkNameG_d "" "GHC.Types" ":"
  "[]" -> mkNameG_d "" "GHC.Types" "[]"
  '(' : operator@(':' : _) -> mkNameG_d "" home (init operator)
  text@(first : _) | not (isUpper first || first `elem` ":([") -> mkNameG_v "" home text
  text -> mkNameG_d "" home text
 where
  home = tyconModule (dataTypeName (dataTypeOf value))

dataToExpQ :: (Quote m, Data a) => (forall b. Data b => b -> Maybe (m Exp)) -> a -> m Exp
dataToExpQ special = dataToQa occurrence (pure . LitE) (\fn args -> foldl AppE fn <$> sequenceA args) special
 where
  occurrence name = if nameSpace name == Just VarName then VarE name else ConE name

dataToPatQ :: (Quote m, Data a) => (forall b. Data b => b -> Maybe (m Pat)) -> a -> m Pat
dataToPatQ special = dataToQa id (pure . LitP) conP special

liftData :: (Quote m, Data a) => a -> m Exp
liftData = dataToExpQ (const Nothing)
