-- | Traces print nothing, in hardware or in the evaluator: each gives its result and drops its message.
module Debug.Trace (trace, traceId, traceShow, traceShowId, traceStack, traceM, traceShowM) where

import Prelude

trace, traceStack :: String -> a -> a
trace _ a = a
traceStack = trace

traceId :: String -> String
traceId = id

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId = id

traceM :: Applicative f => String -> f ()
traceM _ = pure ()

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM = traceM . show
