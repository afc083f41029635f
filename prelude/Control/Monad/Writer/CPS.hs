module Control.Monad.Writer.CPS (module Control.Monad.Writer, writerT) where

import Control.Monad.Trans.Writer.CPS (writerT)
import Control.Monad.Writer
