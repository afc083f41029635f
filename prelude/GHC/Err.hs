module GHC.Err (error, errorWithoutStackTrace, undefined) where

import GHC.Base
