module Control.Monad.Trans.RWS.Strict (module Exported) where

import Control.Monad.Trans.RWS as Exported
