{-# LANGUAGE CPP #-}
#if MIN_VERSION_clash_prelude(1,8,0)
-- | Values that are known to be defined or undefined, for simulation models.
module Clash.XException.MaybeX
  (MaybeX (..), toMaybeX, hasXToMaybeX, hasUndefinedToMaybeX, fromMaybeX, maybeX, andX, orX) where

import Clash.XException
import Control.DeepSeq (NFData)
import Prelude

infixr 3 `andX`
infixr 2 `orX`

data MaybeX a = IsX String | IsDefined a
  deriving (Show, Functor)

instance Applicative MaybeX where
  pure = IsDefined
  IsDefined f <*> a = fmap f a
  IsX message <*> _ = IsX message

toMaybeX :: a -> MaybeX a
toMaybeX = either IsX IsDefined . isX

hasXToMaybeX :: (NFDataX a, NFData a) => a -> MaybeX a
hasXToMaybeX = hasUndefinedToMaybeX

hasUndefinedToMaybeX :: NFDataX a => a -> MaybeX a
hasUndefinedToMaybeX a = if hasUndefined a then IsX "X: undefined" else IsDefined a

fromMaybeX :: MaybeX a -> a
fromMaybeX = maybeX errorX id

maybeX :: (String -> b) -> (a -> b) -> MaybeX a -> b
maybeX whenUndefined _ (IsX message) = whenUndefined message
maybeX _ whenDefined (IsDefined a) = whenDefined a

-- | Defined if either side decides the result.
andX, orX :: MaybeX Bool -> MaybeX Bool -> MaybeX Bool
andX = decidedBy False
orX = decidedBy True

decidedBy :: Bool -> MaybeX Bool -> MaybeX Bool -> MaybeX Bool
decidedBy decisive a b = if any (maybeX (const False) (== decisive)) [a, b] then IsDefined decisive else a <* b
#endif
