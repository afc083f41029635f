-- | The lazy maps, which differ from strict ones only where those are undefined.
module Data.Map.Strict (module Data.Map) where

import Data.Map
