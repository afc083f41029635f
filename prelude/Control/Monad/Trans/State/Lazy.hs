module Control.Monad.Trans.State.Lazy (module Exported) where

import Control.Monad.Trans.State as Exported
