-- | Lenses, prisms, traversals and folds as functions, with their operators. There are no indexed optics.
module Control.Lens (module Exported) where

import Control.Lens.At as Exported
import Control.Lens.Optic as Exported
import Control.Lens.Prism as Exported
import Control.Lens.State as Exported
import Control.Lens.TH as Exported
import Control.Lens.Tuple as Exported
import Data.Function as Exported ((&))
import Data.Functor as Exported ((<&>))
import Data.Functor.Const as Exported
import Data.Functor.Identity as Exported
import Data.Profunctor as Exported
