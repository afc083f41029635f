module Control.Monad.Trans.RWS.Lazy (module Exported) where

import Control.Monad.Trans.RWS as Exported
