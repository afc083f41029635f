module GHC.Exception (module Control.Exception, module GHC.Stack) where

import Control.Exception (ArithException (..), ErrorCall (..), Exception (..), SomeException (..), throw)
import GHC.Stack (CallStack, SrcLoc (..), fromCallSiteList, getCallStack, prettyCallStack, prettySrcLoc)
