module GHC.Maybe (Maybe (..)) where

import GHC.Base
