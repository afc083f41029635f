module Control.Monad.RWS.CPS (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.RWS.Class as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.RWS.CPS as Exported
  (RWS, RWST (..), evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, runRWS, rws, withRWS, withRWST, rwsT)
import Data.Monoid as Exported
