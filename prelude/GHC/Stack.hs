-- | No call stacks are kept: a diagnostic points at the source instead.
module GHC.Stack (HasCallStack, CallStack, callStack, emptyCallStack, prettyCallStack, withFrozenCallStack) where

import GHC.Base
import GHC.Show

type HasCallStack = (() :: Constraint)

data CallStack = EmptyCallStack

instance Show CallStack where
  show _ = "[]"

callStack, emptyCallStack :: CallStack
callStack = EmptyCallStack
emptyCallStack = EmptyCallStack

prettyCallStack :: CallStack -> String
prettyCallStack EmptyCallStack = ""

withFrozenCallStack :: a -> a
withFrozenCallStack = id
