-- | The compiler pushes no calls, since a diagnostic points at the source: 'callStack' is always empty.
module GHC.Stack
  ( HasCallStack, CallStack, SrcLoc (..), callStack, emptyCallStack, getCallStack, fromCallSiteList, pushCallStack
  , popCallStack, freezeCallStack, withFrozenCallStack, prettyCallStack, prettySrcLoc
  ) where

import GHC.Base
import GHC.List
import GHC.Show

type HasCallStack = (() :: Constraint)

-- | Whether it is frozen, and its calls.
data CallStack = CallStack Bool [(String, SrcLoc)]

data SrcLoc = SrcLoc
  { srcLocPackage, srcLocModule, srcLocFile :: String
  , srcLocStartLine, srcLocStartCol, srcLocEndLine, srcLocEndCol :: Int
  }
  deriving (Eq, Show)

instance Show CallStack where
  showsPrec _ = shows . getCallStack

callStack, emptyCallStack :: CallStack
callStack = emptyCallStack
emptyCallStack = fromCallSiteList []

getCallStack :: CallStack -> [(String, SrcLoc)]
getCallStack (CallStack _ calls) = calls

fromCallSiteList :: [(String, SrcLoc)] -> CallStack
fromCallSiteList = CallStack False

pushCallStack :: (String, SrcLoc) -> CallStack -> CallStack
pushCallStack call stack@(CallStack frozen calls) = if frozen then stack else fromCallSiteList (call : calls)

popCallStack, freezeCallStack :: CallStack -> CallStack
popCallStack stack@(CallStack frozen calls) = if frozen then stack else fromCallSiteList (drop 1 calls)
freezeCallStack = CallStack True . getCallStack

withFrozenCallStack :: a -> a
withFrozenCallStack = id

prettyCallStack :: CallStack -> String
prettyCallStack (CallStack _ []) = ""
prettyCallStack (CallStack _ calls) =
  "CallStack (from HasCallStack):" ++ concat ["\n  " ++ name ++ ", called at " ++ prettySrcLoc at | (name, at) <- calls]

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package home file line column _ _) =
  concat [file, ":", show line, ":", show column, " in ", package, ":", home]
