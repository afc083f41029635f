module Control.Monad.Writer.CPS (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Writer.CPS as Exported
  (Writer, WriterT (..), execWriter, execWriterT, mapWriter, mapWriterT, runWriter, writerT)
import Control.Monad.Writer.Class as Exported
import Data.Monoid as Exported
