{-# LANGUAGE CPP #-}

-- | A trace prints when the evaluator meets it. Hardware has only its result.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceM, traceShowM, traceIO
#if MIN_VERSION_base(4,18,0)
  , traceWith, traceShowWith
#endif
  ) where

import GHC.Prim
import Prelude

trace, traceStack :: String -> a -> a
trace message = primTrace (message ++ "\n")
traceStack = trace

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId a = traceShow a a

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM = traceM . show

traceIO :: String -> IO ()
traceIO = traceM

traceWith :: (a -> String) -> a -> a
traceWith describe a = trace (describe a) a

traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith describe = traceWith (show . describe)
