module Control.Monad.Writer.Strict (module Exported) where

import Control.Monad.Writer as Exported
