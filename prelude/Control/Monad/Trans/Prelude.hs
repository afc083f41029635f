-- | What every monad transformer is written with.
module Control.Monad.Trans.Prelude (module Exported) where

import Control.Applicative as Exported
import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import Data.Functor.Identity as Exported
import Data.Tuple as Exported
import Prelude as Exported
