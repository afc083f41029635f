module Control.Monad.Trans.Writer.Lazy (module Exported) where

import Control.Monad.Trans.Writer as Exported
