module Lens.Micro.Platform (module Exported) where

import Lens.Micro as Exported
import Lens.Micro.Mtl as Exported
import Lens.Micro.TH as Exported
