module Control.Monad.RWS.Strict (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.RWS.Class as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.RWS.Strict as Exported
  (RWS, RWST (..), evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, runRWS, rws, withRWS, withRWST)
import Data.Monoid as Exported
