module Control.Monad.Trans.Writer.Strict (module Exported) where

import Control.Monad.Trans.Writer as Exported
