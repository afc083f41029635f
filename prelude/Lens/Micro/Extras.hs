module Lens.Micro.Extras (module Control.Lens) where

import Control.Lens
  ( view, preview
  )
