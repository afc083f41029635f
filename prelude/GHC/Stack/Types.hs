module GHC.Stack.Types
  ( HasCallStack, CallStack, SrcLoc (..), emptyCallStack, getCallStack, fromCallSiteList, pushCallStack, freezeCallStack
  ) where

import GHC.Stack
