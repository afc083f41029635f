module Control.Monad.Writer.Lazy (module Exported) where

import Control.Monad.Writer as Exported
