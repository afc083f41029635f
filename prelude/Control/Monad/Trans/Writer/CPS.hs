-- | The plain writer monad, as space leaks are no concern of hardware.
module Control.Monad.Trans.Writer.CPS (module Control.Monad.Trans.Writer, writerT) where

import Control.Monad.Trans.Writer

writerT :: m (a, w) -> WriterT w m a
writerT = WriterT
