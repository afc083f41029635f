module Control.Monad.RWS.Lazy (module Exported) where

import Control.Monad.RWS as Exported
