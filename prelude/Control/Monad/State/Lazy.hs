module Control.Monad.State.Lazy (module Exported) where

import Control.Monad.State as Exported
