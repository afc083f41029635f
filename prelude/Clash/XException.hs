-- | Undefined values: making, detecting, forcing and showing them.
module Clash.XException
  ( XException (..), errorX, undefined, fromJustX, isX, hasX, maybeIsX, maybeHasX, xToError, xToErrorCtx
  , seqX, seqErrorX, hwSeqX, rwhnfX, showsPrecXWith
  , module Clash.XException.NFDataX, module Clash.XException.ShowX
  ) where

import Clash.XException.Internal
import Clash.XException.NFDataX
import Clash.XException.ShowX
