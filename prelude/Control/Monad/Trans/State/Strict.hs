module Control.Monad.Trans.State.Strict (module Exported) where

import Control.Monad.Trans.State as Exported
