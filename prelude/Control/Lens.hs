-- | Lenses, prisms, traversals and folds as functions, with their operators. There are no indexed optics.
module Control.Lens (module Exported) where

import Control.Lens.At as Exported
import Control.Lens.Cons as Exported
import Control.Lens.Each as Exported
import Control.Lens.Fold as Exported
import Control.Lens.Getter as Exported
import Control.Lens.Iso as Exported hiding (Exchange (..))
import Control.Lens.Lens as Exported
import Control.Lens.Prism as Exported hiding (Market (..))
import Control.Lens.Reified as Exported
import Control.Lens.Review as Exported
import Control.Lens.Setter as Exported
import Control.Lens.TH as Exported
import Control.Lens.Traversal as Exported
import Control.Lens.Tuple as Exported
import Control.Lens.Type as Exported
import Control.Lens.Wrapped as Exported
import Control.Lens.Zoom as Exported
