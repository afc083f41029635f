module Lens.Micro.Mtl (module Control.Lens) where

import Control.Lens
  ( view, preview, use, preuse, (%=), modifying, (.=), assign, (?=), (<~), (&~), (+=), (-=), (*=), (//=), (<%=)
  , (<<%=), (<<.=), (<.=), (<?=), zoom, magnify
  )
