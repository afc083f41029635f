module Control.Monad.RWS.Strict (module Exported) where

import Control.Monad.RWS as Exported
