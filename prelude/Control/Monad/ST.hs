module Control.Monad.ST (ST, RealWorld, runST, fixST) where

import GHC.ST
