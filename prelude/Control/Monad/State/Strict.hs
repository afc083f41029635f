module Control.Monad.State.Strict (module Exported) where

import Control.Monad.State as Exported
