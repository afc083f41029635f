module Lens.Micro.TH (module Control.Lens.TH) where

import Control.Lens.TH hiding (makeClassyPrisms, makePrisms, makeWrapped)
