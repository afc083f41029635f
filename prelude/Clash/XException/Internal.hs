-- | Undefined values, which hardware may replace with anything and simulation can detect.
module Clash.XException.Internal where

import Control.DeepSeq (NFData (..))
import Control.Exception (Exception)
import GHC.Prim
import Prelude hiding (undefined)

infixr 0 `seqX`, `seqErrorX`, `hwSeqX`

newtype XException = XException String

instance Show XException where show (XException message) = message
instance Exception XException

errorX :: String -> a
errorX message = primUndefined message

undefined :: a
undefined = errorX "undefined"

fromJustX :: Maybe a -> a
fromJustX (Just x) = x
fromJustX Nothing = errorX "fromJustX: Nothing"

-- | Like 'seq', but an undefined first argument does not spread to the result. An 'error' cannot be caught, so
-- 'seqErrorX' leaves its first argument alone.
seqX, seqErrorX, hwSeqX :: a -> b -> b
seqX a b = primIsUndefined a `seq` b
seqErrorX _ b = b
hwSeqX = seqX

rwhnfX :: a -> ()
rwhnfX a = seqX a ()

maybeIsX :: a -> Maybe a
maybeIsX a = if primIsUndefined a then Nothing else Just a

maybeHasX :: NFData a => a -> Maybe a
maybeHasX a = if primIsUndefined (rnf a) then Nothing else Just a

isX :: a -> Either String a
isX a = maybe (Left "X: undefined") Right (maybeIsX a)

hasX :: NFData a => a -> Either String a
hasX a = maybe (Left "X: undefined") Right (maybeHasX a)

xToError :: a -> a
xToError = xToErrorCtx "xToError"

xToErrorCtx :: String -> a -> a
xToErrorCtx context a = if primIsUndefined a then error (context ++ "\nX: undefined") else a

showXWith :: (a -> ShowS) -> a -> ShowS
showXWith render a = if primIsUndefined a then showString "undefined" else render a

showsPrecXWith :: (Int -> a -> ShowS) -> Int -> a -> ShowS
showsPrecXWith render d = showXWith (render d)
